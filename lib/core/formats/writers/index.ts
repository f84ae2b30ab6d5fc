import type { ExportFormat } from '../common/writing';
import { apacheExport } from './apache';
import { cloudflareExport } from './cloudflare';
import { csvExport } from './csv';
import { jsonExport } from './json';
import { netlifyExport } from './netlify';
import { nextjsExport } from './nextjs';
import { nginxExport } from './nginx';

export const EXPORT_FORMATS = {
  csv: csvExport,
  json: jsonExport,
  netlify: netlifyExport,
  nginx: nginxExport,
  apache: apacheExport,
  nextjs: nextjsExport,
  cloudflare: cloudflareExport,
} satisfies Record<string, ExportFormat>;

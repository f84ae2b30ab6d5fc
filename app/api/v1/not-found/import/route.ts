import { endpoint } from '@/lib/entry/http/endpoint';
import { spoolUpload } from '@/lib/features/import/spool-upload';
import { importDeadUrls } from '@/lib/features/not-found/import-dead-urls';
import {
  deadUrlImportQuerySchema,
  deadUrlImportReportSchema,
} from '@/lib/features/not-found/import-schema';

export const POST = endpoint({
  summary: 'Put the dead URLs of the report, crawl, access log or list in the body into the inbox',
  permission: 'edit',
  query: deadUrlImportQuerySchema,
  bodyTypes: ['*/*'],
  response: deadUrlImportReportSchema,
  async handle({ context, request, query }) {
    const upload = await spoolUpload(request, context.config.dataDir);
    return importDeadUrls(context, upload.file, query).finally(upload.remove);
  },
});

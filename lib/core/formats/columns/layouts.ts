import type { ColumnRole, ReadOptions } from '../common/options';
import { readFlag, readStatus } from '../table/words';
import type { RowValues } from './cell-readers';
import * as habits from './vendor-habits';

/** How one tool lays out its table. Names are squashed; those of `header-names.ts` need no entry. */
export interface Layout {
  id: string;
  label: string;
  /** A header with all the names of one of these is the tool's. */
  signatures: string[];
  /** With several roles, the column's cells decide. */
  columns?: Record<string, ColumnRole[]>;
  /** For a file whose header is missing or translated: its columns, and how to know its rows. */
  order?: {
    header: 'missing' | 'translated';
    names: string[];
    fits(cells: readonly string[]): boolean;
  };
  defaults?: Partial<RowValues>;
  /** The statuses that a `permanent` column stands for. */
  statuses?: { permanent: number; temporary: number };
  /** Puts a row in our terms. It may become several rules; a string says why it can be none. */
  translate?(row: RowValues, options: ReadOptions): RowValues[] | string;
}

export const PLAIN_TABLE: Layout = { id: 'table', label: 'Table', signatures: [] };

export const VENDOR_LAYOUTS: readonly Layout[] = [
  {
    id: 'wordpress',
    label: 'WordPress Redirection (CSV)',
    signatures: ['source target regex code', 'source target regex type'],
    columns: { code: ['status', 'action'], type: ['action', 'status'], match: ['ignore'] },
    order: {
      header: 'missing',
      names: ['source', 'target', 'regex', 'code'],
      fits: ([, , regex = '', code = '', extra]) =>
        !extra && /^[01]$/.test(regex) && /^[34]\d\d$/.test(code),
    },
    translate: habits.fromWordPress,
  },
  {
    id: 'yoast',
    label: 'Yoast SEO',
    signatures: ['origin target type format'],
    columns: { format: ['match'] },
    order: {
      header: 'translated',
      names: ['Origin', 'Target', 'Type', 'Format'],
      fits: ([, , type = '', format = '', extra]) =>
        !extra && readStatus(type) !== undefined && /^(plain|regex)$/.test(format),
    },
    translate: habits.fromYoast,
  },
  {
    id: 'rank-math',
    label: 'Rank Math',
    signatures: ['source matching destination'],
    columns: { ignore: ['ignoreCase'] },
    translate: habits.fromRankMath,
  },
  { id: 'shopify', label: 'Shopify', signatures: ['redirectfrom redirectto'] },
  {
    id: 'cloudflare',
    label: 'Cloudflare Bulk Redirects',
    signatures: ['sourceurl targeturl subpathmatching'],
    columns: {
      includesubdomains: ['subdomains'],
      subpathmatching: ['subpaths'],
      preservepathsuffix: ['keepSuffix'],
    },
    order: {
      header: 'missing',
      names: [
        'source_url',
        'target_url',
        'status_code',
        'preserve_query_string',
        'include_subdomains',
        'subpath_matching',
        'preserve_path_suffix',
      ],
      fits: ([source = '', target = '', , ...flags]) =>
        /^(https?:\/\/)?[^/\s]+[.:]/.test(source) &&
        /^https?:/.test(target) &&
        flags.every((flag) => flag === '' || readFlag(flag) !== undefined),
    },
    defaults: { status: 301, keepQuery: false, caseSensitive: true, strictSlash: true },
    translate: habits.fromCloudflare,
  },
  {
    id: 'vercel-bulk',
    label: 'Vercel bulk redirects',
    signatures: [
      'source destination permanent',
      'source destination preservequeryparams',
      'source destination statuscode casesensitive',
    ],
    defaults: { permanent: false, keepQuery: false, caseSensitive: false },
    statuses: { permanent: 308, temporary: 307 },
  },
  {
    id: 'wagtail',
    label: 'Wagtail',
    signatures: ['from to type site'],
    columns: { site: ['host'] },
    translate: habits.fromWagtail,
  },
  {
    id: 'drupal',
    label: 'Drupal',
    signatures: ['source destination language'],
    translate: habits.fromDrupal,
  },
  {
    id: 'retour',
    label: 'Craft Retour',
    signatures: ['legacyurlpattern redirectto'],
    columns: { legacyurlpattern: ['source'], priority: ['sortOrder'] },
    translate: habits.fromRetour,
  },
  {
    id: 'typo3',
    label: 'TYPO3',
    signatures: ['sourcehost sourcepath target'],
    columns: {
      targetstatuscode: ['status'],
      respectqueryparameters: ['matchQuery'],
      lasthiton: ['lastHitAt'],
      disablehitcount: ['ignoreHits'],
    },
    defaults: { status: 307, keepQuery: false, caseSensitive: true },
    translate: habits.fromTypo3,
  },
  {
    id: 'october',
    label: 'October CMS',
    signatures: ['matchtype fromurl tourl'],
    columns: {
      ignorequeryparameters: ['ignoreQuery'],
      ignoretrailingslash: ['ignoreSlash'],
      lastusedat: ['lastHitAt'],
      keepquerystring: ['keepQuery'],
      fromscheme: ['ignore'],
    },
    translate: habits.fromOctober,
  },
  {
    id: 'laravel',
    label: 'Laravel',
    signatures: ['origin destination statuscode', 'source destination code hits'],
    translate: habits.fromLaravel,
  },
  {
    id: 'screaming-frog',
    label: 'Screaming Frog (response codes)',
    signatures: ['address contenttype statuscode redirecturl'],
    columns: {
      address: ['source'],
      redirecturl: ['target'],
      status: ['ignore'],
      redirecttype: ['ignore'],
    },
    translate: habits.fromCrawl,
  },
  { id: 'redirector', label: 'Redirector', signatures: ['source sourceisregex destination'] },
];

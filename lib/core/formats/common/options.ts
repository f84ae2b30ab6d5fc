/** What can be said about a file, and what was detected. The import screen uses it too. */

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'iso-8859-2',
  'iso-8859-15',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** The least likely to stand inside an address comes first, and wins a tie. */
export const SEPARATORS = ['\t', ';', ',', '|'] as const;
export type Separator = (typeof SEPARATORS)[number];
export const SEPARATOR_NAMES = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Pipe' };

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What a column can hold, with its name on the screen. */
export const COLUMN_LABELS = {
  ignore: 'Leave out',
  source: 'Source',
  target: 'Target',
  status: 'Status',
  host: 'Host',
  match: 'Kind of match',
  description: 'Description',
  tags: 'Tags',
  enabled: 'Enabled',
  disabled: 'Disabled',
  startsAt: 'Start',
  endsAt: 'End',
  lastDay: 'Last day',
  priority: 'Priority',
  sortOrder: 'Order, lowest first',
  regex: 'Is a regular expression',
  permanent: 'Is permanent',
  keepQuery: 'Keep the query',
  matchQuery: 'Match the query',
  ignoreQuery: 'Ignore the query',
  caseSensitive: 'Case matters',
  ignoreCase: 'Ignore case',
  strictSlash: 'Trailing slash matters',
  ignoreSlash: 'Ignore a trailing slash',
  forceHttps: 'Force https',
  protected: 'Protected',
  countHits: 'Count hits',
  ignoreHits: 'Do not count hits',
  hits: 'Hits',
  lastHitAt: 'Last hit',
  requirements: 'Requirements',
  conditions: 'Conditions',
  subdomains: 'Include subdomains',
  subpaths: 'Include subpaths',
  keepSuffix: 'Keep the rest of the path',
  action: 'WordPress action',
  deleted: 'Deleted',
  id: 'Waypost ID',
  createdAt: 'Created in Waypost',
} as const;
export type ColumnRole = keyof typeof COLUMN_LABELS;
export const COLUMN_ROLES = Object.keys(COLUMN_LABELS) as ColumnRole[];

/** Whatever is left out is detected. */
export interface ReadOptions {
  format?: string;
  /** Tells a `_redirects` file that is laid out with tabs from a table. */
  fileName?: string;
  encoding?: Encoding;
  separator?: Separator;
  sheet?: string;
  /** The header's line, or 0 for none. */
  headerLine?: number;
  columns?: ColumnRole[];
  dateOrder?: DateOrder;
  /** Read a source that was plainly meant as a pattern as one. */
  readPatterns?: boolean;
  /** Cut the `#fragment` off each source. */
  dropFragments?: boolean;
  /** Our id of the page or file that another system knows by `outsideId`. */
  findByOutsideId?: (kind: 'page' | 'file', outsideId: string) => string | undefined;
}

/** An option that mends what a warning is about. */
export type Remedy = 'readPatterns' | 'dropFragments';

export interface DetectedColumn {
  /** Its header, or '' without one. */
  name: string;
  role: ColumnRole;
  examples: string[];
}

/** How a file was read. */
export interface Detected {
  format: string;
  formatLabel: string;
  encoding?: Encoding;
  separator?: Separator;
  sheet?: string;
  sheets?: string[];
  headerLine?: number;
  columns?: DetectedColumn[];
  dateOrder?: DateOrder;
}

/** The `details.context` of an error that choosing the option `ask` would settle. */
export interface Question {
  ask: 'columns' | 'dateOrder';
  detected: Detected;
  /** The file seems to belong in the not-found inbox. */
  listsDeadUrls: boolean;
}

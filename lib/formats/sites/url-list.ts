export const URL_FORMATS = [
  'sitemap',
  // It lists other sitemaps, not pages. They are not fetched.
  'sitemap-index',
  'list',
  'search-console',
  'screaming-frog',
  'screaming-frog-inlinks',
  'access-log',
] as const;

export type UrlFormat = (typeof URL_FORMATS)[number];

/** A URL, and what the file knows of it. */
export interface UrlEntry {
  /** A whole URL or a path, as written. */
  url: string;
  line?: number;
  /** What it answered. A crawler writes 0 for no answer. */
  status?: number;
  hits?: number;
  /** As in `2030-01-31T12:00:00.000Z`. */
  firstSeenAt?: string;
  lastSeenAt?: string;
  referrer?: string;
}

export interface UnreadableLine {
  line: number;
  reason: string;
}

export interface UrlFile {
  format: UrlFormat;
  /** In the file's order. A log has one for each URL and status. */
  entries: UrlEntry[];
  /** All are counted, and the first few are named. */
  unreadable: { count: number; examples: UnreadableLine[] };
}

export interface UrlList extends UrlFile {
  /** The `url` of each entry. */
  urls: string[];
}

const MAX_EXAMPLES = 20;

export function emptyUrlFile(format: UrlFormat): UrlFile {
  return { format, entries: [], unreadable: { count: 0, examples: [] } };
}

export function noteUnreadable({ unreadable }: UrlFile, line: number, reason: string): void {
  if (unreadable.count++ < MAX_EXAMPLES) unreadable.examples.push({ line, reason });
}

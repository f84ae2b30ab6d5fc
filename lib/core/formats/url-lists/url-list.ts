import { WaypostError } from '@/lib/base/errors';
import { MAX_ROWS } from '../common/limits';

export const URL_OR_PATH = /^(?:https?:\/\/|\/)/i;
export const MAX_URL_LENGTH = 2048;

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
  /** What it answered. 0 if a crawl has no answer for it. */
  status?: number;
  hits?: number;
  /** As in `2030-01-31T12:00:00.000Z`. */
  firstSeenAt?: string;
  lastSeenAt?: string;
  referrer?: string;
  /** Every request had a query, even if `url` keeps none. */
  onlyWithQuery?: boolean;
}

interface UnreadableLine {
  line: number;
  reason: string;
}

export interface UrlFile {
  format: UrlFormat;
  /** In the file's order. A log has one for each URL and status. */
  entries: UrlEntry[];
  /** All are counted, and the first few are named. */
  unreadable: { count: number; examples: UnreadableLine[] };
  /** The lines of a log that are no GET or HEAD of a URL. */
  otherRequests: number;
  /** How many rare URLs of a very long log had to make room. */
  leftOut: { dead: number; others: number };
}

export interface UrlList extends UrlFile {
  /** The `url` of each entry. */
  urls: string[];
}

const MAX_EXAMPLES = 20;

export function emptyUrlFile(format: UrlFormat): UrlFile {
  return {
    format,
    entries: [],
    unreadable: { count: 0, examples: [] },
    otherRequests: 0,
    leftOut: { dead: 0, others: 0 },
  };
}

export function isDeadStatus(status: number | undefined): boolean {
  return status === 404 || status === 410;
}

export function addEntry({ entries }: UrlFile, entry: UrlEntry): void {
  if (entries.push(entry) <= MAX_ROWS) return;
  throw new WaypostError('too_large', 'This file has more than 1,000,000 URLs, the limit.');
}

export function noteUnreadable({ unreadable }: UrlFile, line: number, reason: string): void {
  if (unreadable.count++ < MAX_EXAMPLES) unreadable.examples.push({ line, reason });
}

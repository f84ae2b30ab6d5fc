import { countOf } from '@/lib/base/count-of';
import { isWaypostError, WaypostError } from '@/lib/base/errors';
import { withoutInvisible } from '@/lib/base/invisible';
import { createPace } from '@/lib/base/pace';
import { isTracking, joinQuery } from '@/lib/base/query-string';
import { parseAddress, splitOrigin, type Address } from '@/lib/core/engine';
import { readUrls, type UrlList } from '@/lib/core/formats/url-lists/read-urls';
import { tidyHost } from '@/lib/core/model/tidy';
import { LEFT_OUT_REASONS, type LeftOut, type LeftOutReason } from './schema';

const MAX_EXAMPLES = 5;
const MAX_URL_LENGTH = 2048;

/** The part of the form that a list came in. */
type Side = 'old' | 'new';

export function refuse(field: string, message: string): WaypostError {
  return new WaypostError('invalid', message, { fields: { [field]: message } });
}

/** Counts what is not taken, and keeps a few examples of each reason. */
export class LeftOutTally {
  private readonly byReason = new Map<LeftOutReason, LeftOut>();

  add(reason: LeftOutReason, example: string | undefined, count = 1): void {
    const entry = this.byReason.get(reason) ?? { reason, count: 0, examples: [] };
    this.byReason.set(reason, entry);
    entry.count += count;
    if (example && entry.examples.length < MAX_EXAMPLES) entry.examples.push(example.slice(0, 200));
  }

  list(): LeftOut[] {
    return LEFT_OUT_REASONS.flatMap((reason) => this.byReason.get(reason) ?? []);
  }
}

/** The files' lists, without the indexes of sitemaps. An error names the file at fault. */
export async function readLists(files: readonly Blob[], side: Side): Promise<UrlList[]> {
  const lists: UrlList[] = [];
  for (const file of files) {
    try {
      lists.push(await readUrls(file));
    } catch (error) {
      if (!isWaypostError(error)) throw error;
      const message = file instanceof File ? `${file.name}: ${error.message}` : error.message;
      throw new WaypostError(error.code, message, { fields: { [side]: message } });
    }
  }
  const ofPages = lists.filter(({ format }) => format !== 'sitemap-index');
  const named = new Set(lists.flatMap((list) => (ofPages.includes(list) ? [] : list.urls)));
  if (named.size <= ofPages.length) return ofPages;
  const examples = [...named].slice(0, MAX_EXAMPLES).join(', ');
  const sitemaps = countOf(named.size, 'sitemap');
  throw refuse(side, `This index names ${sitemaps}. Download and add each of them: ${examples}`);
}

/** The origin of most of the whole URLs. Null if there are only paths. */
export async function commonestOrigin(lists: UrlList[]): Promise<Address['origin'] | null> {
  const counts = new Map<string, number>();
  const pace = createPace();
  for (const { urls } of lists) {
    for (const url of urls) {
      const origin = splitOrigin(url)[0].toLowerCase();
      if (origin) counts.set(origin, (counts.get(origin) ?? 0) + 1);
      await pace();
    }
  }
  for (const [origin] of [...counts].sort(([, one], [, other]) => other - one)) {
    const address = parseAddress(origin);
    if (address) return address.origin;
  }
  return null;
}

/** One host as a user typed it, perhaps as a URL. */
export function readHost(text: string, field: string): string {
  const host = tidyHost(text);
  if (host.problem === undefined && !host.value.startsWith('*')) return host.value;
  throw refuse(field, 'Write one host, such as example.com.');
}

/** A listed URL or path without its tracking parameters. Null if it is neither. */
export function readAddress(
  url: string,
  origin: string,
  trackingParameters: readonly string[],
): Address | null {
  const visible = withoutInvisible(url);
  const address = parseAddress(visible.startsWith('/') ? origin + visible : visible);
  if (address === null || address.decodedPath.length + address.query.length > MAX_URL_LENGTH) {
    return null;
  }
  const parameters = address.parameters.filter(({ name }) => !isTracking(name, trackingParameters));
  return { ...address, parameters, query: joinQuery(parameters) };
}

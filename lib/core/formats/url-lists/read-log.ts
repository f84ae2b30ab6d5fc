import { detach, HeavyHitters } from '@/lib/base/heavy-hitters';
import { createPace } from '@/lib/base/pace';
import { splitAt } from '@/lib/base/url-text';
import { splitOrigin } from '@/lib/core/engine';
import { pathWithQuery, readDeadUrl, referringPage } from '@/lib/core/runtime/dead-url';
import type { QuerySettings } from '@/lib/core/runtime/kept-query';
import { readTime } from '../columns/dates';
import { MAX_LINE_LENGTH, type Line } from '../file/lines';
import { LogLineReader, type LoggedRequest } from './log-line';
import {
  emptyUrlFile,
  isDeadStatus,
  MAX_URL_LENGTH,
  noteUnreadable,
  URL_OR_PATH,
  type UrlEntry,
  type UrlFile,
} from './url-list';

/** Each of dead paths, dead URLs with a query, and the others, so that no kind evicts another. */
const MAX_LOGGED_URLS = 100_000;

/** A host that is an IP address is not taken: some logs give that name to the visitor's. */
const HOST_NAME = /^(?![\d.]+(?::|$))[a-z\d][\w.-]*(?::\d+)?$/i;

type Sum = UrlEntry & { hits: number };

export function isLog(firstLines: readonly Line[]): boolean {
  const reader = new LogLineReader();
  const requests = firstLines.filter(({ text }) => reader.read(text));
  return requests.length > firstLines.filter(({ text }) => URL_OR_PATH.test(text)).length;
}

/** Sums the GET and HEAD requests by URL and status. Of too many URLs, the rarest are left out. */
export async function readLog(
  slices: AsyncIterable<Line[]>,
  settings: QuerySettings,
): Promise<UrlFile> {
  const file = emptyUrlFile('access-log');
  const reader = new LogLineReader();
  const timeOf = timeReader();
  const [dead, deadQueries, others] = [emptySums(), emptySums(), emptySums()];
  const kinds = [dead, deadQueries, others];

  function add(line: number, request: LoggedRequest): void {
    const { status } = request;
    const isDead = isDeadStatus(status);
    const kept = isDead ? withKeptQuery(request.target, settings) : null;
    const url = urlOf(kept?.target ?? request.target, request.host);
    const sums = isDead ? (url.includes('?') ? deadQueries : dead) : others;
    const sum = sums.note(`${status} ${url}`, () => ({
      url: detach(url),
      line,
      status,
      hits: 0,
    }));
    sum.hits += 1;
    if (kept) sum.onlyWithQuery = kept.onlyWithQuery && sum.onlyWithQuery !== false;
    const time = timeOf(request.time);
    if (time && (!sum.firstSeenAt || time < sum.firstSeenAt)) sum.firstSeenAt = time;
    if (time && (!sum.lastSeenAt || time > sum.lastSeenAt)) sum.lastSeenAt = time;
    const referrer = referringPage(request.referrer);
    if (referrer && referrer !== sum.referrer) sum.referrer = detach(referrer);
  }

  for await (const lines of slices) {
    for (const { line, text } of lines) {
      const request = text.length < MAX_LINE_LENGTH ? reader.read(text) : undefined;
      // Its text is not quoted, since that names a visitor.
      if (request === undefined)
        noteUnreadable(file, line, 'This is no request in a known format.');
      else if (request === null) continue;
      else if (!isForPage(request)) file.otherRequests += 1;
      else if (request.target.includes('\uFFFD'))
        noteUnreadable(file, line, 'Its URL is not in UTF-8.');
      else add(line, request);
      for (const sums of kinds) if (sums.isFull) await makeRoomGently(sums);
    }
  }
  file.entries = kinds
    .flatMap((sums) => sums.items())
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  file.leftOut = { dead: dead.dropped + deadQueries.dropped, others: others.dropped };
  return file;
}

function emptySums(): HeavyHitters<Sum> {
  return new HeavyHitters<Sum>(MAX_LOGGED_URLS, [
    ({ hits }) => hits,
    ({ hits, referrer }) => (referrer ? hits : 0),
  ]);
}

async function makeRoomGently(sums: HeavyHitters<Sum>): Promise<void> {
  const pace = createPace();
  const steps = sums.makeRoom();
  while (!steps.next().done) await pace();
}

function isForPage({ method, target }: LoggedRequest): boolean {
  const isUsable = URL_OR_PATH.test(target) && splitAt(target, '?')[0].length <= MAX_URL_LENGTH;
  return isUsable && (method === 'GET' || method === 'HEAD');
}

/** Filtered before it is summed, or each click on an advertisement would count as another URL. */
function withKeptQuery(
  target: string,
  settings: QuerySettings,
): { target: string; onlyWithQuery: boolean } {
  const [path, given] = splitAt(target, '?');
  const dead = given ? readDeadUrl(`https://any.invalid${splitOrigin(target)[1]}`, settings) : null;
  const { query = '', onlyWithQuery = false } = dead ?? {};
  return { target: pathWithQuery({ path, query }), onlyWithQuery };
}

function urlOf(target: string, host = ''): string {
  const path = target.length <= MAX_URL_LENGTH ? target : splitAt(target, '?')[0];
  if (!path.startsWith('/') || host.length > 260 || !HOST_NAME.test(host)) return path;
  return `https://${host.toLowerCase().replace(/:(?:80|443)$/, '')}${path}`;
}

/** Remembers the last time, which the next line mostly shares. */
function timeReader(): (text?: string) => string | undefined {
  let last: { text: string; time?: string } = { text: '' };
  return (text = '') => {
    if (text === last.text) return last.time;
    const usual = text
      .replace(/^(\d+)\/([a-z]{3})\/(\d{4}):/i, '$1 $2 $3 ')
      .replace(/^(\d{10})\.\d+$/, '$1');
    last = { text, time: readTime(usual, {}) ?? undefined };
    return last.time;
  };
}

import { detach, HeavyHitters } from '@/lib/base/heavy-hitters';
import { createPace } from '@/lib/base/pace';
import { splitAt } from '@/lib/base/url-text';
import { referringPage } from '@/lib/core/runtime/dead-url';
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

/** Of dead URLs, and as many of the others, so that neither kind pushes the other out. */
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
export async function readLog(slices: AsyncIterable<Line[]>): Promise<UrlFile> {
  const file = emptyUrlFile('access-log');
  const reader = new LogLineReader();
  const timeOf = timeReader();
  const [dead, others] = [emptySums(), emptySums()];

  function add(line: number, request: LoggedRequest): void {
    const { status } = request;
    const url = urlOf(request);
    const sums = isDeadStatus(status) ? dead : others;
    const sum = sums.note(`${status} ${url}`, () => ({
      url: detach(url),
      line,
      status,
      hits: 0,
    }));
    sum.hits += 1;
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
      if (dead.isFull || others.isFull) await makeRoomGently(dead.isFull ? dead : others);
    }
  }
  file.entries = [...dead.items(), ...others.items()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  file.leftOut = { dead: dead.dropped, others: others.dropped };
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

/** A dead URL loses its query, or each click on an advertisement would count as another URL. */
function urlOf({ target, host = '', status }: LoggedRequest): string {
  const keepsQuery = !isDeadStatus(status) && target.length <= MAX_URL_LENGTH;
  const path = keepsQuery ? target : splitAt(target, '?')[0];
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

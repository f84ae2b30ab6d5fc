// The feed is one JSON document, laid out with an update on each line. So it can be bundled with a
// site as it is, and yet be written and read a line at a time, however many rules there are.
import type { LivePage, Rule, ServingSettings } from '@/lib/core/engine';
import type { ContentIndex, LiveSite } from './content-index';
import { toRule } from './to-rule';

export const FEED_FORMAT = 1;

export interface FeedHeader {
  format: number;
  /** A snapshot replaces all that the client holds; a delta is laid over it. */
  kind: string;
  /** Revisions count only within one epoch. A restore starts a new one. */
  epoch: string;
  revision: number;
  settings: ServingSettings;
  /** The rules use only these features: any other rule was withheld. Release 0.1.0 has no list. */
  features?: readonly string[];
}

export type Update =
  | { rule: Rule }
  | { removedRule: string }
  | { page: LivePage }
  | { removedPage: string }
  | { site: LiveSite }
  | { removedSite: string };

/** Updates, a slice at a time. */
export type Updates = AsyncIterable<readonly Update[]> | Iterable<readonly Update[]>;

export interface Feed {
  header: FeedHeader;
  updates: Updates;
}

const OPENING = ',"updates":[';
const CLOSING = ']}';

export function applyUpdate(
  {
    rules,
    content,
  }: { rules: { put(rule: Rule): void; remove(id: string): void }; content: ContentIndex },
  update: Update,
): void {
  if ('rule' in update) rules.put(toRule(update.rule));
  else if ('removedRule' in update) rules.remove(update.removedRule);
  else applyContentUpdate(content, update);
}

/** An update of a kind that a later version added is passed over. */
export function applyContentUpdate(content: ContentIndex, update: Update): void {
  if ('page' in update) content.put(update.page);
  else if ('removedPage' in update) content.remove(update.removedPage);
  else if ('site' in update) content.putSite(update.site);
  else if ('removedSite' in update) content.removeSite(update.removedSite);
}

export async function* writeFeed({ header, updates }: Feed): AsyncGenerator<string> {
  yield JSON.stringify(header).slice(0, -1) + OPENING;
  let separator = '\n';
  for await (const slice of updates) {
    if (slice.length === 0) continue;
    yield separator + slice.map((update) => JSON.stringify(update)).join(',\n');
    separator = ',\n';
  }
  yield `\n${CLOSING}\n`;
}

/** Reading the updates fails at the end if the text was cut short. */
export async function readFeed(bytes: ReadableStream<Uint8Array>): Promise<Feed> {
  const slices = linesOf(bytes);
  const [first = '', ...others] = (await slices.next()).value ?? [];
  if (!first.endsWith(OPENING)) throw new Error('The answer is not a Waypost feed.');

  async function* resume(): AsyncGenerator<string[]> {
    yield others;
    yield* slices;
  }
  async function* updates(): AsyncGenerator<Update[]> {
    let isWhole = false;
    for await (const lines of resume()) {
      const updateLines = lines.filter((line) => line !== CLOSING);
      yield updateLines.map((line) => JSON.parse(line.replace(/,$/, '')) as Update);
      if (updateLines.length < lines.length) isWhole = true;
    }
    if (!isWhole) throw new Error('The feed ended early.');
  }
  return { header: JSON.parse(first + CLOSING) as FeedHeader, updates: updates() };
}

async function* linesOf(bytes: ReadableStream<Uint8Array>): AsyncGenerator<string[], void> {
  const reader = bytes.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const lines = (rest + decoder.decode(next.value, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    if (lines.length > 0) yield lines;
  }
}

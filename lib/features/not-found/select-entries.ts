import { createPace } from '@/lib/base/pace';
import { SLICE_SIZE } from '@/lib/base/slices';
import { splitAt } from '@/lib/base/url-text';
import type { Context } from '@/lib/changes/context/instance';
import { servesHost, type MatchSettings } from '@/lib/core/engine';
import { tidyHost } from '@/lib/core/model/tidy';
import { deadUrlId, readDeadUrl } from '@/lib/core/runtime/dead-url';
import { searchable } from '@/lib/platform/db/redirect-table';
import type { Chosen, NotFoundFilter, Rejection, Suggestion } from './inbox-schema';
import { InboxSuggestions } from './inbox-suggestions';
import { readInbox, type InboxEntry } from './read-inbox';

const NO_SUCH_ENTRY = 'This address is not in the inbox.';

/** The entries with the filter's text and host, in any state. */
export async function searchEntries(
  entries: readonly InboxEntry[],
  { q = '', host }: NotFoundFilter,
  settings: MatchSettings,
): Promise<InboxEntry[]> {
  const tidied = host ? tidyHost(host) : null;
  const wantedHost = tidied && (tidied.problem === undefined ? tidied.value : host);
  // A pasted URL brings a scheme, and often parameters, that entries do not keep.
  const pasted = q.includes('?') ? readDeadUrl(q, settings) : null;
  const text = searchable(pasted ? deadUrlId(pasted) : (/^https?:\/\/([^?#]*)/i.exec(q)?.[1] ?? q));
  const pace = createPace();
  const found: InboxEntry[] = [];
  for (const entry of entries) {
    const isOnHost = !wantedHost || servesHost(wantedHost, entry.host, settings);
    if (isOnHost && (text === '' || searchable(entry.id).includes(text))) found.push(entry);
    await pace();
  }
  return found;
}

export function isSureEnough(suggestions: Suggestion[] | undefined, least: number): boolean {
  return suggestions?.[0] !== undefined && suggestions[0].confidence >= least;
}

export function mostHitFirst(one: InboxEntry, other: InboxEntry): number {
  return other.hits - one.hits;
}

/** What an action applies to: entries by their ids, or on all pages of a filter. */
export async function selectEntries(
  context: Context,
  { ids, filter }: Chosen,
): Promise<{ entries: InboxEntry[]; rejected: Rejection[] }> {
  if (filter) return { entries: await filterEntries(context, filter), rejected: [] };
  const wanted = [...new Set(ids)];
  // A click on one row should not wait for the whole inbox to be judged.
  const urls = wanted.map((id) => id.replace(/^[^/]*/, ''));
  // Release 0.1.0 stored a reported path as it came, even with a question mark.
  const paths = [...new Set(urls.flatMap((url) => [url, splitAt(url, '?')[0]]))];
  const inbox = await readInbox(context, paths.length < SLICE_SIZE ? { paths } : {});
  const byId = new Map(inbox.map((entry) => [entry.id, entry]));
  return {
    entries: wanted.flatMap((id) => byId.get(id) ?? []),
    rejected: wanted.filter((id) => !byId.has(id)).map((id) => ({ id, message: NO_SUCH_ENTRY })),
  };
}

async function filterEntries(context: Context, filter: NotFoundFilter): Promise<InboxEntry[]> {
  const { state = 'open', minConfidence } = filter;
  const inState = (await readInbox(context)).filter((entry) => entry.state === state);
  const entries = (await searchEntries(inState, filter, context.live.settings)).sort(mostHitFirst);
  if (minConfidence === undefined) return entries;
  const suggestions = await (await InboxSuggestions.open(context)).find(entries);
  return entries.filter(({ id }) => isSureEnough(suggestions.get(id), minConfidence));
}

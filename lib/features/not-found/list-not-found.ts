import type { Context } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import { mayUseHost, requirePermission } from '@/lib/core/model/permissions';
import type {
  Cover,
  InboxSortField,
  NotFoundItem,
  NotFoundList,
  NotFoundQuery,
  Suggestion,
} from './inbox-schema';
import { InboxSuggestions } from './inbox-suggestions';
import { readInbox, type InboxEntry } from './read-inbox';
import { isSureEnough, mostHitFirst, searchEntries } from './select-entries';

/** How long a list by confidence spends on renewing suggestions that it already has. */
const REFRESH_MS = 500;
/** Anyone can send a request with a host of their own invention. */
const MAX_HOSTS = 50;

type Suggestions = Map<string, Suggestion[]>;

/** The open entries, the most asked for first, unless the query says otherwise. */
export async function listNotFound(context: Context, query: NotFoundQuery): Promise<NotFoundList> {
  requirePermission(context.actor, 'read');
  const { state = 'open', sort = '-hits', suggest = true, minConfidence, page, pageSize } = query;
  const all = await readInbox(context);
  const matching = await searchEntries(all, query, context.live.settings);
  const counts = { open: 0, resolved: 0, ignored: 0 };
  for (const entry of matching) counts[entry.state] += 1;

  const source = await InboxSuggestions.open(context);
  let entries = matching.filter((entry) => entry.state === state).sort(mostHitFirst);
  const isByConfidence = minConfidence !== undefined || sort.endsWith('confidence');
  const ofAll = isByConfidence ? await source.find(entries, REFRESH_MS) : null;
  if (minConfidence !== undefined) {
    entries = entries.filter(({ id }) => isSureEnough(ofAll?.get(id), minConfidence));
  }
  const shown = entries.sort(inOrder(sort, ofAll)).slice((page - 1) * pageSize, page * pageSize);
  const suggestions = suggest ? (ofAll ?? (await source.find(shown))) : null;

  const items = shown.map((entry): NotFoundItem => {
    const { id, host, path, hits, firstSeenAt, lastSeenAt, referrer, ignoredByPattern } = entry;
    return {
      ...{ id, host, path, hits, firstSeenAt, lastSeenAt, referrer, state, ignoredByPattern },
      ...(entry.query && { query: entry.query }),
      onlyWithQuery: entry.onlyWithQuery,
      coveredBy: visibleCover(context.actor, entry),
      siteId: source.siteOf(entry)?.id ?? null,
      suggestions: suggestions?.get(id) ?? [],
    };
  });
  return { items, total: entries.length, counts, hosts: commonHosts(all) };
}

function inOrder(
  sort: string,
  suggestions: Suggestions | null,
): (one: InboxEntry, other: InboxEntry) => number {
  const field = sort.replace('-', '') as InboxSortField;
  const direction = sort.startsWith('-') ? -1 : 1;
  const valueOf = (entry: InboxEntry): string | number =>
    field === 'confidence' ? (suggestions?.get(entry.id)?.[0]?.confidence ?? 0) : entry[field];
  return (one, other) => {
    const [first, second] = [valueOf(one), valueOf(other)];
    return first === second ? 0 : first < second ? -direction : direction;
  };
}

function visibleCover(actor: Actor, { cover }: InboxEntry): Cover | null {
  if (!cover) return null;
  const { host, ...shown } = cover;
  return mayUseHost(actor, host) ? shown : { ...shown, id: null };
}

function commonHosts(entries: readonly InboxEntry[]): string[] {
  const counts = new Map<string, number>();
  for (const { host } of entries) counts.set(host, (counts.get(host) ?? 0) + 1);
  const ranked = [...counts].sort(([, one], [, other]) => other - one);
  return ranked
    .slice(0, MAX_HOSTS)
    .map(([host]) => host)
    .sort();
}

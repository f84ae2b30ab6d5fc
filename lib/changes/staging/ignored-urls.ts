import type { Entry } from '@/lib/core/model/change-entry';
import { requireHost } from '@/lib/core/model/rule-limits';
import type { DeadUrl } from '@/lib/core/runtime/dead-url';
import { markNotFound } from '@/lib/platform/db/mark-not-found';
import type { ChangeDraft } from './change-draft';

/** Sets an entry of the not-found inbox aside, or brings it back. */
export function stageIgnored(
  change: ChangeDraft,
  { host, path, query }: DeadUrl,
  isIgnored: boolean,
): void {
  requireHost(change.actor, host);
  const url = { host, path, ...(query && { query }) };
  const [before, after] = isIgnored ? [null, url] : [url, null];
  change.otherEntries.push({ subject: 'ignored', subjectId: '0', host, before, after });
}

export function revertIgnored(change: ChangeDraft, { before, after }: Entry<'ignored'>): void {
  const place = before ?? after;
  if (place) stageIgnored(change, place, before !== null);
}

export async function writeIgnored(
  { queries, at }: ChangeDraft,
  entries: Entry<'ignored'>[],
): Promise<void> {
  const ignored = entries.flatMap(({ after }) => after ?? []);
  const restored = entries.flatMap(({ before }) => before ?? []);
  await markNotFound(queries, ignored, 'ignoredAt', at);
  await markNotFound(queries, restored, 'ignoredAt', null);
}

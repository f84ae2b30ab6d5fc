import { createHash } from 'node:crypto';
import { insertRows, slices, type Table } from '@/lib/db/bulk';
import type { Queries } from '@/lib/db/database';
import { isAmong } from '@/lib/db/sql';
import type { ChangeDraft } from './change-draft';
import type { Entry } from './entries';

const BROKEN_TARGETS: Table<{ hash: string; url: string }> = {
  name: 'BrokenTarget',
  key: ['hash'],
  columns: { hash: 'text', url: 'text' },
};

export async function loadBrokenTargets(queries: Queries): Promise<Set<string>> {
  const rows = await queries.brokenTarget.findMany({ select: { url: true } });
  return new Set(rows.map(({ url }) => url));
}

/** Makes these the addresses that are known to be gone. */
export function stageBrokenTargets(change: ChangeDraft, urls: ReadonlySet<string>): void {
  const known = change.graph.content.brokenTargets;
  for (const url of new Set([...known, ...urls])) {
    const before = known.has(url) ? { url } : null;
    const after = urls.has(url) ? { url } : null;
    if (before && after) continue;
    change.otherEntries.push({ subject: 'target', subjectId: '0', host: null, before, after });
  }
  change.graph.content.brokenTargets = urls;
}

export async function writeBrokenTargets(
  queries: Queries,
  entries: Entry<'target'>[],
): Promise<void> {
  const found = entries.flatMap(({ after }) => after?.url ?? []);
  const rows = found.map((url) => ({ hash: hashOf(url), url }));
  await insertRows(queries, BROKEN_TARGETS, rows);
  for (const hashes of slices(
    entries.flatMap(({ before }) => (before ? hashOf(before.url) : [])),
  )) {
    await queries.$executeRaw`DELETE FROM "BrokenTarget" WHERE ${isAmong('hash', hashes)}`;
  }
}

function hashOf(url: string): string {
  return createHash('sha256').update(url).digest('hex');
}

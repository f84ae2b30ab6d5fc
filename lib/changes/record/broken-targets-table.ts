import { createHash } from 'node:crypto';
import { slices } from '@/lib/base/slices';
import type { Entry } from '@/lib/core/model/change-entry';
import { insertRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { isAmong } from '@/lib/platform/db/sql';

const BROKEN_TARGETS: Table<{ hash: string; url: string }> = {
  name: 'BrokenTarget',
  key: ['hash'],
  columns: { hash: 'text', url: 'text' },
};

export async function loadBrokenTargets(queries: Queries): Promise<Set<string>> {
  const rows = await queries.brokenTarget.findMany({ select: { url: true } });
  return new Set(rows.map(({ url }) => url));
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

import { createHash } from 'node:crypto';
import { isSamePlace, pathKey, type Place } from '@/lib/core/engine';
import type { Entry } from '@/lib/core/model/change-entry';
import { insertRows, overwrite, scanRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { sql } from '@/lib/platform/db/sql';

const FORMER_PAGES: Table<Place & { key: string }> = {
  name: 'FormerPage',
  key: ['key'],
  columns: { key: 'text', host: 'text', path: 'text' },
};

export function scanFormerPages(queries: Queries): AsyncGenerator<Place[]> {
  return scanRows(queries, FORMER_PAGES, 'key', sql`TRUE`);
}

/** Notes the places that these entries' published pages have left. */
export async function writeFormerPages(queries: Queries, entries: Entry<'page'>[]): Promise<void> {
  const rows = new Map<string, Place & { key: string }>();
  for (const { before, after } of entries) {
    if (!before?.published || (after?.published && isSamePlace(before, after))) continue;
    const { host, path } = before;
    const key = createHash('sha256')
      .update(host + pathKey(path))
      .digest('base64url');
    if (!path.includes('?')) rows.set(key, { key, host, path });
  }
  await insertRows(queries, FORMER_PAGES, [...rows.values()], overwrite(['path']));
}

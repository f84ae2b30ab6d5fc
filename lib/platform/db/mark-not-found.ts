import { slices } from '@/lib/base/slices';
import type { DeadUrl } from '@/lib/core/runtime/dead-url';
import { rowsAsTable } from './bulk';
import type { Queries } from './database';
import { identifier } from './sql';

const KEY = { host: 'text', path: 'text', query: 'text' } as const;

/** Sets or clears one of the times on entries of the not-found inbox. */
export async function markNotFound(
  queries: Queries,
  places: readonly DeadUrl[],
  column: 'ignoredAt' | 'resolvedAt',
  time: string | null,
): Promise<void> {
  for (const slice of slices(places)) {
    const keys = slice.map(({ host, path, query = '' }) => ({ host, path, query }));
    await queries.$executeRaw`
      UPDATE "NotFound" SET ${identifier(column)} = ${time}
      WHERE ("host", "path", "query") IN (${rowsAsTable(KEY, keys)})`;
  }
}

import { slices } from '@/lib/base/slices';
import type { Place } from '@/lib/core/engine';
import { rowsAsTable } from './bulk';
import type { Queries } from './database';
import { identifier } from './sql';

/** Sets or clears one of the times on entries of the not-found inbox. */
export async function markNotFound(
  queries: Queries,
  places: readonly Place[],
  column: 'ignoredAt' | 'resolvedAt',
  time: string | null,
): Promise<void> {
  for (const slice of slices(places)) {
    await queries.$executeRaw`
      UPDATE "NotFound" SET ${identifier(column)} = ${time}
      WHERE ("host", "path") IN (${rowsAsTable({ host: 'text', path: 'text' }, slice)})`;
  }
}

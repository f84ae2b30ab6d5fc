import { rowId } from '@/lib/platform/db/redirect-table';
import { allOf, isAmong, type Sql } from '@/lib/platform/db/sql';

/** Narrows a condition to these redirects, if any are named. */
export function limitedTo(where: Sql, ids: readonly string[] | undefined): Sql {
  return ids ? allOf([where, isAmong('id', ids.map(rowId))]) : where;
}

import { sourceKey } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Queries } from '@/lib/platform/db/database';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { anyOf, sql, startsWith, type Sql } from '@/lib/platform/db/sql';

/** The rules that a person made below one of these folders. */
export function madeBelow(folders: readonly string[]): Sql {
  const isBelow = anyOf(folders.map((folder) => startsWith('sourceKey', folder)));
  return sql`${isBelow} AND "creationType" <> 'automatic'`;
}

/** The exact rules of any host at this source, whatever its case, disabled ones too. */
export async function findRulesAt(queries: Queries, source: string): Promise<Redirect[]> {
  const where = sql`"sourceKey" = ${sourceKey(source)} AND "match" = 'exact'`;
  const found: Redirect[] = [];
  for await (const redirects of scanRedirects(queries, where)) found.push(...redirects);
  return found;
}

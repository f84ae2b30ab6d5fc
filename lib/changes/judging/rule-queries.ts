import { slices } from '@/lib/base/slices';
import type { Queries } from '@/lib/platform/db/database';
import { findRedirectIds } from '@/lib/platform/db/redirect-ids';
import { anyOf, contains, isAmong } from '@/lib/platform/db/sql';

/** The hosts that stored patterns, prefixes and expressions name. */
export async function findPatternHosts(queries: Queries): Promise<string[]> {
  const rows = await queries.$queryRaw<{ host: string }[]>`
    SELECT DISTINCT "host" FROM "Redirect" WHERE "match" <> 'exact'`;
  return rows.map(({ host }) => host);
}

/** The ids of the rules whose target is one of these references, as in `page:12`. */
export async function findTargeting(
  queries: Queries,
  references: readonly string[],
): Promise<string[]> {
  const found: string[][] = [];
  for (const slice of slices(references)) {
    found.push(await findRedirectIds(queries, isAmong('targetKey', slice)));
  }
  return found.flat();
}

/** The ids of the rules whose source or target holds one of these texts. */
export async function findMentioning(
  queries: Queries,
  texts: readonly string[],
): Promise<string[]> {
  if (texts.length === 0) return [];
  return findRedirectIds(queries, anyOf(texts.map((text) => contains('searchText', text))));
}

import { slices } from '@/lib/base/slices';
import type { RequiredLiteral } from '@/lib/core/engine/analysis';
import { insertRows, selectRows, type Selection, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { REDIRECT_IDS } from '@/lib/platform/db/redirect-ids';
import { indexable } from '@/lib/platform/db/redirect-table';
import {
  anyOf,
  contains,
  identifier,
  isAmong,
  sql,
  startsWith,
  type Sql,
} from '@/lib/platform/db/sql';

const PASSAGES: Table<{ ruleId: number; key: string }> = {
  name: 'Passage',
  key: ['ruleId', 'key'],
  columns: { ruleId: 'integer', key: 'text' },
};

/** The one passage of a rule for which no example was found. No path has this key. */
export const NO_EXAMPLE = 'no-example';
export const HAS_NO_EXAMPLE = sql`"id" IN (SELECT "ruleId" FROM "Passage" WHERE "key" = ${NO_EXAMPLE})`;

const NO_LIMIT = 2 ** 31 - 1;

/** Forgets the passages of the `outdated` rules, and stores the given ones. */
export async function writePassages(
  queries: Queries,
  outdated: Iterable<string>,
  passages: ReadonlyMap<string, string[]>,
): Promise<void> {
  for (const ids of slices(outdated)) {
    await queries.$executeRaw`DELETE FROM "Passage" WHERE ${isAmong('ruleId', ids.map(Number))}`;
  }
  for (const slice of slices(passages)) {
    const rows = slice.flatMap(([id, keys]) => keys.map((key) => ({ ruleId: Number(id), key })));
    await insertRows(queries, PASSAGES, rows);
  }
}

/** The ids of the rules whose source, target or a passage fits one of the places, with repeats. */
export async function findFitting(
  queries: Queries,
  places: readonly RequiredLiteral[],
): Promise<string[]> {
  const found: string[][] = [];
  for (const group of groupsOf(places)) {
    for (const column of ['sourceKey', 'targetKey']) {
      const rules = await selectRows(queries, REDIRECT_IDS, fitting(column, group));
      found.push(rules.map(({ id }) => String(id)));
    }
    const passages = await selectRows(queries, PASSAGES, fitting('key', group));
    found.push(passages.map(({ ruleId }) => String(ruleId)));
  }
  return found.flat();
}

/** An index serves a list of paths, or one range. Asked for both at once, SQLite reads every row. */
function groupsOf(places: readonly RequiredLiteral[]): RequiredLiteral[][] {
  const those = (at: RequiredLiteral['at']): RequiredLiteral[] =>
    places.filter((place) => place.at === at);
  return [...slices(those('whole')), ...slices(those('start'), 1), ...slices(those('anywhere'))];
}

/** In the column's own order: asked for the order of ids, SQLite would not use the column's index. */
function fitting(column: string, places: readonly RequiredLiteral[]): Selection {
  return { where: fits(column, places), orderBy: identifier(column), limit: NO_LIMIT };
}

function fits(column: string, places: readonly RequiredLiteral[]): Sql {
  const literals = places.map(({ text, at }) => ({ text: indexable(text), at }));
  const paths = literals.filter(({ at }) => at === 'whole').map(({ text }) => text);
  const parts = literals
    .filter(({ at }) => at !== 'whole')
    .map(({ text, at }) => (at === 'start' ? startsWith(column, text) : contains(column, text)));
  return anyOf(paths.length > 0 ? [isAmong(column, paths), ...parts] : parts);
}

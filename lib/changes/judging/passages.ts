// A rule's integrity can only change if something changes at a path that its examples pass. Those
// paths are stored, so that a change finds the rules to judge again without looking at the others.
import { slices } from '@/lib/base/slices';
import { pathKey, targetOf, type Rule } from '@/lib/core/engine';
import type { RequiredLiteral } from '@/lib/core/engine/analysis';
import {
  insertRows,
  scanRows,
  selectRows,
  type Selection,
  type Table,
} from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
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

const RULES: Table<{ id: number }> = { name: 'Redirect', key: ['id'], columns: { id: 'integer' } };
const PASSAGES: Table<{ ruleId: number; key: string }> = {
  name: 'Passage',
  key: ['ruleId', 'key'],
  columns: { ruleId: 'integer', key: 'text' },
};

/** The one passage of a rule for which no example was found. No path has this key. */
const NO_EXAMPLE = 'no-example';
export const HAS_NO_EXAMPLE = sql`"id" IN (SELECT "ruleId" FROM "Passage" WHERE "key" = ${NO_EXAMPLE})`;

/** With more patterns than this, judging every rule is quicker than asking for each. */
const MAX_PATTERNS = 200;
const NO_LIMIT = 2 ** 31 - 1;

/** The keys of these URLs that the rule's own row does not hold. For most rules there are none. */
export function passagesOf(rule: Rule, urls: readonly string[]): string[] {
  if (urls.length === 0) return [NO_EXAMPLE];
  const keys = new Set(urls.map(storedKey));
  if (rule.match === 'exact') {
    keys.delete(storedKey(rule.source));
    if (rule.target !== null && targetOf(rule).values.length === 0)
      keys.delete(storedKey(rule.target));
  }
  return [...keys];
}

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

/** The ids of the stored rules whose examples start at, pass or reach a path that fits. */
export async function findPassing(
  queries: Queries,
  places: readonly RequiredLiteral[],
): Promise<string[]> {
  const patterns = places.filter(({ at }) => at !== 'whole');
  if (patterns.length > MAX_PATTERNS || patterns.some(({ text }) => text === '')) {
    return findIds(queries, sql`TRUE`);
  }
  const found: string[][] = [];
  for (const group of groupsOf(places)) {
    for (const column of ['sourceKey', 'targetKey']) {
      const rules = await selectRows(queries, RULES, fitting(column, group));
      found.push(rules.map(({ id }) => String(id)));
    }
    const passages = await selectRows(queries, PASSAGES, fitting('key', group));
    found.push(passages.map(({ ruleId }) => String(ruleId)));
  }
  return found.flat();
}

export async function findIds(queries: Queries, where: Sql): Promise<string[]> {
  const ids: string[] = [];
  for await (const slice of scanIds(queries, where)) ids.push(...slice);
  return ids;
}

export async function* scanIds(queries: Queries, where: Sql): AsyncGenerator<string[]> {
  for await (const rows of scanRows(queries, RULES, 'id', where)) {
    yield rows.map(({ id }) => String(id));
  }
}

export function wholly(key: string): RequiredLiteral {
  return { text: key, at: 'whole' };
}

/** An index serves a list of paths, or one range. Asked for both at once, SQLite reads every row. */
function groupsOf(places: readonly RequiredLiteral[]): RequiredLiteral[][] {
  const those = (at: RequiredLiteral['at']): RequiredLiteral[] =>
    places.filter((place) => place.at === at);
  return [...slices(those('whole')), ...slices(those('start'), 1), ...slices(those('anywhere'))];
}

function storedKey(url: string): string {
  return indexable(pathKey(url));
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

import { scanRows, slices, type Table } from '@/lib/db/bulk';
import type { Queries } from '@/lib/db/database';
import { indexable } from '@/lib/db/redirect-table';
import { anyOf, contains, isAmong, sql, startsWith, type Sql } from '@/lib/db/sql';
import type { LivePage, MatchContext } from '@/lib/engine/context';
import { contenders } from '@/lib/engine/explain';
import { pathKey, requiredLiteral, type RequiredLiteral } from '@/lib/engine/keys';
import { placeUrl } from '@/lib/engine/place';
import type { RuleFields } from '@/lib/engine/rule';
import { createPace } from '@/lib/serving/pace';
import { pagesUnder } from './page-neighbours';

interface Edit {
  before: RuleFields | null;
  after: RuleFields | null;
}

const IDS: Table<{ id: number }> = { name: 'Redirect', key: ['id'], columns: { id: 'integer' } };

/** With more patterns than this in a change, judging every rule is quicker than asking for each. */
const MAX_PATTERNS = 100;
/** The engine follows no further. */
const MAX_STEPS_BACK = 20;

/**
 * The stored rules whose integrity these edits may alter: those that compete for the same
 * addresses, and those that lead there, directly or through others. Likewise for `pages`, which
 * have come, gone or moved: the rules that sit on them, and those that lead to them.
 */
export async function findNeighbours(
  queries: Queries,
  graph: MatchContext,
  edits: readonly Edit[] | 'all',
  pages: readonly LivePage[] = [],
): Promise<Set<string>> {
  if (edits === 'all' || isSweeping(edits)) return new Set(await findIds(queries, sql`TRUE`));

  const versions = edits.flatMap(({ before, after }) => [before, after]).filter(isEnabled);
  const rivals = await findMeeting(queries, 'sourceKey', versions.map(requiredLiteral));
  const pace = createPace();
  for (const page of pages) {
    rivals.push(...contenders(graph, { url: placeUrl(page) }).map(({ id }) => id));
    await pace();
  }
  const leaders = new Set<string>();
  let frontier = [
    ...waysInto(graph, versions),
    ...pages.flatMap(({ reference, path }) => [reference, pathKey(path)]).map(wholly),
  ];
  for (let step = 0; step < MAX_STEPS_BACK && frontier.length > 0; step++) {
    const found = (await findMeeting(queries, 'targetKey', frontier)).filter(
      (id) => !leaders.has(id),
    );
    for (const id of found) leaders.add(id);
    frontier = waysInto(graph, found.map((id) => graph.rules.get(id)).filter(isEnabled));
  }
  return new Set([...rivals, ...leaders]);
}

/** What a target's key must be like to lead to one of these rules, by path or by page. */
function waysInto({ content }: MatchContext, rules: readonly RuleFields[]): RequiredLiteral[] {
  const references = content ? pagesUnder(content, rules) : [];
  return [...rules.map(requiredLiteral), ...references.map(wholly)];
}

function wholly(text: string): RequiredLiteral {
  return { text, at: 'whole' };
}

function isSweeping(edits: readonly Edit[]): boolean {
  const patterns = edits.filter(({ before, after }) => (after ?? before)?.match !== 'exact');
  return patterns.length > MAX_PATTERNS;
}

function isEnabled<Rule extends RuleFields>(rule: Rule | null | undefined): rule is Rule {
  return rule?.enabled === true;
}

/** The rules whose key fits one of these. */
async function findMeeting(
  queries: Queries,
  column: 'sourceKey' | 'targetKey',
  keys: readonly RequiredLiteral[],
): Promise<string[]> {
  const found: string[][] = [];
  for (const slice of slices(keys)) {
    const literals = slice.map(({ text, at }) => ({ text: indexable(text), at }));
    const paths = literals.filter(({ at }) => at === 'whole').map(({ text }) => text);
    const parts = literals
      .filter(({ at }) => at !== 'whole')
      .map(({ text, at }) => (at === 'start' ? startsWith(column, text) : contains(column, text)));
    const where =
      parts.length > MAX_PATTERNS * 2 ? sql`TRUE` : anyOf([isAmong(column, paths), ...parts]);
    found.push(await findIds(queries, where));
  }
  return found.flat();
}

async function findIds(queries: Queries, where: Sql): Promise<string[]> {
  const ids: string[] = [];
  for await (const rows of scanRows(queries, IDS, 'id', where)) {
    for (const { id } of rows) ids.push(String(id));
  }
  return ids;
}

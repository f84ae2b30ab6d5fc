import type { ChangeDraft } from '@/lib/changes/change-draft';
import { isOursToChange } from '@/lib/changes/settle-pages';
import { slices } from '@/lib/db/bulk';
import { indexable, scanRedirects } from '@/lib/db/redirect-table';
import { isAmong } from '@/lib/db/sql';
import { parseInput } from '@/lib/parse-input';
import { ruleSchema, type Redirect } from '@/lib/rules/schema';
import { createPace } from '@/lib/serving/pace';
import type { Notes } from './commit-content';
import { referenceTo } from './paths';
import { redirectMoves, warningAbout } from './redirect-moves';
import type { Instead, Site } from './schema';

/** Call it once pages are deleted or unpublished. Their URLs, past ones too, get what comes `instead`. */
export async function replacePages(
  change: ChangeDraft,
  site: Site,
  instead: Instead | undefined,
  notes: Notes,
): Promise<void> {
  const gone = [...change.content.pages.values()].flatMap(({ before, after }) =>
    before && (after ? before.published && !after.published : true) ? before : [],
  );
  const answer = instead && {
    target: instead.target ?? null,
    status: instead.status ?? site.redirectStatus,
  };
  if (answer) parseInput(ruleSchema(change.graph.settings), { source: '/', ...answer });

  const pace = createPace();
  for (const redirect of await findPointing(change, gone.map(referenceTo))) {
    notes.pointing.push(redirect);
    if (answer && isOursToChange(change, redirect)) change.adjustAutomatic(redirect, answer);
    else if (redirect.enabled && !isOursToChange(change, redirect)) {
      const text = 'loses its page, and will not answer until it gets another target.';
      notes.warnings.push(warningAbout(change, redirect, text));
    }
    await pace();
  }
  if (!answer) return;
  const moves = gone.filter(({ published }) => published).map((from) => ({ from, ...answer }));
  // The editor has just asked for these, so they need no review.
  await redirectMoves(change, moves, { ...site, redirectsStartDisabled: false }, notes);
}

/** The rules whose target has one of these keys, as the change has them so far. */
export async function findPointing(
  { queries, edits }: ChangeDraft,
  targetKeys: readonly string[],
): Promise<Redirect[]> {
  const found: Redirect[] = [];
  for (const slice of slices(targetKeys.map(indexable))) {
    for await (const redirects of scanRedirects(queries, isAmong('targetKey', slice))) {
      found.push(...redirects.filter(({ id }) => !edits.has(id)));
    }
  }
  return found;
}

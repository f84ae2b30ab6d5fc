import { createPace } from '@/lib/base/pace';
import { parseInput } from '@/lib/base/parse-input';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isOursToChange } from '@/lib/changes/staging/settle-pages';
import type { Page } from '@/lib/core/model/content-schema';
import { referenceTo } from '@/lib/core/model/page-paths';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import type { SiteSettings } from '@/lib/core/model/site-settings';
import type { Notes } from './commit-content';
import { scanRedirectsTo } from './page-queries';
import { redirectMoves, warningAbout } from './redirect-moves';
import type { Instead } from './schema';

/** Call it once pages are deleted or unpublished. It notes the rules that led to them. */
export async function notePointing(change: ChangeDraft, notes: Notes): Promise<void> {
  notes.pointing = await findPointing(change, pagesGone(change).map(referenceTo));
  for (const redirect of notes.pointing) {
    if (!redirect.enabled || isOursToChange(change, redirect)) continue;
    const text = 'loses its page, and will not answer until it gets another target.';
    notes.warnings.push(warningAbout(change, redirect, text));
  }
}

/** The same, and the pages' URLs, past ones too, get what comes `instead`. */
export async function replacePages(
  change: ChangeDraft,
  settings: SiteSettings,
  instead: Instead | undefined,
  notes: Notes,
): Promise<void> {
  await notePointing(change, notes);
  if (!instead) return;
  const answer = {
    target: instead.target ?? null,
    status: instead.status ?? settings.redirectStatus,
  };
  parseInput(ruleSchema(change.graph.settings), { source: '/', ...answer });
  const pace = createPace();
  for (const redirect of notes.pointing) {
    if (isOursToChange(change, redirect)) change.adjustAutomatic(redirect, answer);
    await pace();
  }
  const moves = pagesGone(change).flatMap((from) => (from.published ? { from, ...answer } : []));
  // The editor has just asked for these, so they need no review.
  await redirectMoves(change, moves, { ...settings, redirectsStartDisabled: false }, notes);
}

function pagesGone({ content }: ChangeDraft): Page[] {
  return [...content.pages.values()].flatMap(({ before, after }) =>
    before && (!after || (before.published && !after.published)) ? before : [],
  );
}

/** The rules whose target has one of these keys, as the change has them so far. */
export async function findPointing(
  { queries, edits }: ChangeDraft,
  targetKeys: readonly string[],
): Promise<Redirect[]> {
  const found: Redirect[] = [];
  for await (const redirects of scanRedirectsTo(queries, targetKeys)) {
    found.push(...redirects.filter(({ id }) => !edits.has(id)));
  }
  return found;
}

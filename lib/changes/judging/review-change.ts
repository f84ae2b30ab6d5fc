import { createPace } from '@/lib/base/pace';
import type { JudgingGraph } from '@/lib/changes/context/graph';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Integrity, RuleFields } from '@/lib/core/engine';
import { isAbout, type Entry } from '@/lib/core/model/change-entry';
import { changedFields } from '@/lib/core/model/changed-fields';
import type { EditableField, Redirect } from '@/lib/core/model/rule-fields';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import type { Finding } from './finding';
import { disturbanceOf } from './disturbance';
import { judgeRules, type LoopPolicy } from './judge-rules';
import { findNeighbours } from './neighbours';
import { writePassages } from './passage-table';

export interface ReviewOptions extends LoopPolicy {
  /** Rules to judge again, with their neighbours, although the change does not edit them. */
  recheck?: 'all' | readonly RuleFields[];
  /** Stored rules to judge again, without their neighbours. */
  recheckIds?: readonly string[];
  /** Plans and checks, but writes nothing and makes nobody wait. */
  dryRun?: boolean;
}

const MANY_EDITS = 10_000;
const NOTES: readonly EditableField[] = ['description', 'tags', 'protected', 'countHits'];

/**
 * Judges the edited rules and their neighbours, keeps loops out, and stages each new integrity.
 * The findings hold only what the actor may see. `before` is the graph without the change.
 */
export async function reviewChange(
  change: ChangeDraft,
  before: JudgingGraph,
  options: ReviewOptions,
): Promise<Map<string, Finding>> {
  const { recheck = [], recheckIds = [], dryRun } = options;
  const pace = createPace();
  const versions: Redirect[] = [];
  const suspects: Redirect[] = [];
  for (const edit of change.edits.values()) {
    await pace();
    if (!altersAnswers(edit)) continue;
    versions.push(...[edit.before, edit.after].filter((rule) => rule !== null));
    if (edit.after) suspects.push(edit.after);
  }
  const disturbance =
    recheck === 'all' || change.otherEntries.some(isAbout('settings')) || isMostOfAll(change)
      ? 'all'
      : disturbanceOf(change, before, [...versions, ...recheck]);
  const ids = await findNeighbours(change.queries, change.graph, disturbance);
  for (const id of recheckIds) ids.add(id);
  const storedIds = [...ids];
  for (const { id } of versions) {
    await pace();
    if (!ids.has(id) && before.rules.get(id)) storedIds.push(id);
    ids.add(id);
  }

  const { findings, passages } = await judgeRules(change, ids, suspects, options);
  await stageIntegrity(change, ids, findings);
  // Passages only follow from the rules, so they are kept up even where no change is recorded.
  if (!dryRun) await writePassages(change.queries, storedIds, passages);
  return findings;
}

/** Then judging the other rules too is quicker than finding out which of them are neighbours. */
function isMostOfAll({ edits, lastRuleId }: ChangeDraft): boolean {
  return edits.size > MANY_EDITS && edits.size * 2 > lastRuleId;
}

function altersAnswers({ before, after }: Entry<'rule'>): boolean {
  return !before || !after || changedFields(before, after).some((field) => !NOTES.includes(field));
}

async function stageIntegrity(
  change: ChangeDraft,
  ids: Set<string>,
  findings: Map<string, Finding>,
): Promise<void> {
  const pace = createPace();
  const integrityOf = (id: string): Integrity => findings.get(id)?.integrity ?? 'ok';
  const staleIds: string[] = [];
  for (const id of ids) {
    await pace();
    const rule = change.graph.rules.get(id);
    if (!rule || rule.integrity === integrityOf(id)) continue;
    const edited = change.edits.get(id)?.after;
    if (edited) change.markIntegrity(edited, integrityOf(id));
    else staleIds.push(id);
  }
  for (const redirect of await findRedirects(change.queries, staleIds)) {
    change.markIntegrity(redirect, integrityOf(redirect.id));
    await pace();
  }
}

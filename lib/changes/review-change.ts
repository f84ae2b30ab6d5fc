import { findRedirects } from '@/lib/db/redirect-table';
import type { LivePage } from '@/lib/engine/context';
import { isSamePlace } from '@/lib/engine/place';
import { isServable, type Integrity } from '@/lib/engine/rule';
import { WaypostError } from '@/lib/errors';
import { assess, type Finding } from '@/lib/integrity/assess';
import { describeFinding } from '@/lib/integrity/describe-finding';
import { findNeighbours } from '@/lib/integrity/neighbours';
import { changedFields } from '@/lib/rules/changed-fields';
import type { EditableField, Redirect } from '@/lib/rules/schema';
import { createPace } from '@/lib/serving/pace';
import type { ChangeDraft } from './change-draft';
import { isAbout, type Entry } from './entries';
import { toLivePage } from './index-content';

export interface ReviewOptions {
  /** If given, an edit that closes a loop is left out and reported here, and the rest go in. */
  onLoop?(redirect: Redirect, message: string): void;
  /** Also refuse a loop that the change only uncovers, instead of taking it out of service. */
  refuseUncoveredLoops?: boolean;
}

const NOTES: readonly EditableField[] = ['description', 'tags', 'protected', 'countHits'];

/** Judges the edited rules and their neighbours, keeps loops out, and stages each new integrity. */
export async function reviewChange(
  change: ChangeDraft,
  options: ReviewOptions,
): Promise<Map<string, Finding>> {
  const pace = createPace();
  const edits: Entry<'rule'>[] = [];
  for (const edit of change.edits.values()) {
    if (altersAnswers(edit)) edits.push(edit);
    await pace();
  }
  const touched = change.otherEntries.some(isAbout('settings')) ? 'all' : edits;
  const ids = await findNeighbours(change.queries, change.graph, touched, shiftedPages(change));
  const suspects = new Map<string, number>();
  for (const { subjectId, after } of edits) {
    if (after) suspects.set(subjectId, suspects.size);
    ids.add(subjectId);
  }

  // Leaving an edit out can change what was found before it, so judge until none is left out.
  let findings: Map<string, Finding>;
  let suspectCount: number;
  do {
    suspectCount = suspects.size;
    findings = await judge(change, ids, suspects, options);
  } while (suspects.size < suspectCount);

  await stageIntegrity(change, ids, findings);
  return findings;
}

/** Each page that came, went or moved, at every place where it was or is live. */
function shiftedPages({ content }: ChangeDraft): LivePage[] {
  return [...content.pages.values()].flatMap(({ before, after }) => {
    if (before?.published && after?.published && isSamePlace(before, after)) return [];
    return [before, after].flatMap((page) => (page?.published ? toLivePage(page) : []));
  });
}

function altersAnswers({ before, after }: Entry<'rule'>): boolean {
  return !before || !after || changedFields(before, after).some((field) => !NOTES.includes(field));
}

/** `suspects` are the edits that a loop can be blamed on, with their order; the latest closed it. */
async function judge(
  change: ChangeDraft,
  ids: Set<string>,
  suspects: Map<string, number>,
  { onLoop, refuseUncoveredLoops }: ReviewOptions,
): Promise<Map<string, Finding>> {
  const pace = createPace();
  const now = Date.parse(change.at);
  const findings = new Map<string, Finding>();
  for (const id of ids) {
    await pace();
    const rule = change.graph.rules.get(id);
    const finding = rule && assess(change.graph, rule, now);
    if (!finding) continue;
    findings.set(id, finding);
    if (isServable(finding.integrity)) continue;

    const culpritId = finding.ruleIds
      .filter((ruleId) => suspects.has(ruleId))
      .sort((a, b) => (suspects.get(b) ?? 0) - (suspects.get(a) ?? 0))[0];
    const culprit = culpritId === undefined ? null : change.edits.get(culpritId)?.after;
    const message = describeFinding(finding, change.graph.rules);
    if (culprit && onLoop) {
      change.withdraw(culprit.id);
      suspects.delete(culprit.id);
      onLoop(culprit, message);
    } else if (culprit || (refuseUncoveredLoops && isServable(rule.integrity))) {
      const ruleId = finding.ruleIds.find((other) => !suspects.has(other));
      throw new WaypostError('loop', message, { fields: { target: message }, ruleId });
    }
  }
  return findings;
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

import { mayUseHost } from '@/lib/access/permissions';
import type { ChangeDraft } from '@/lib/changes/change-draft';
import { commitChange, type ChangeOutcome } from '@/lib/changes/commit-change';
import { isAbout, type Entry } from '@/lib/changes/entries';
import { WaypostError } from '@/lib/errors';
import type { Context } from '@/lib/instance/instance';
import { parseInput } from '@/lib/parse-input';
import { getRedirect } from '@/lib/redirects/get-redirect';
import { withTargetUrl } from '@/lib/redirects/target-url';
import { countOf } from '@/lib/count-of';
import { describeRule } from '@/lib/rules/describe-rule';
import { ruleSchema, type Redirect } from '@/lib/rules/schema';
import { describeFinding } from '../describe-finding';
import type { Branch, Note, Remedy, RemedyResult } from '../schema';
import { stageChainDeletion } from './delete-chain';
import { stageStraightening, type Skip } from './straighten';

const MAX_NOTES = 100;

interface Plan {
  skips?: Skip[];
  branches?: Branch[];
}

/** Mends a problem in one change that can be undone, or with `dryRun` shows what that would do. */
export async function applyRemedy(context: Context, remedy: Remedy): Promise<RemedyResult> {
  const outcome = await commitChange(context, {
    kind: 'remedy',
    dryRun: remedy.dryRun,
    plan: (change) => stageRemedy(context, change, remedy),
    describe: (_, change) => summarise(remedy, [...change.edits.values()]),
  });
  const { change, changeId, result } = outcome;
  const { skips = [], branches = [] } = result;
  const edits = [...change.edits.values()].slice(0, MAX_NOTES);
  return {
    count: change.edits.size,
    edits: edits.flatMap((edit) =>
      edit.before ? note(edit.before, describeEdit(change, edit)) : [],
    ),
    skippedCount: skips.length,
    skipped: skips.slice(0, MAX_NOTES).map(({ redirect, reason }) => note(redirect, reason)),
    warnings: warningsOf(outcome),
    branches,
    changeId,
  };
}

async function stageRemedy(context: Context, change: ChangeDraft, remedy: Remedy): Promise<Plan> {
  if (remedy.action === 'straighten')
    return { skips: await stageStraightening(change, remedy.ids) };
  if (remedy.action === 'deleteChain') {
    const plan = await stageChainDeletion(change, remedy.url, remedy.branches);
    if (remedy.dryRun || remedy.branches || plan.branches.length < 2) return plan;
    const message = `This chain has ${plan.branches.length} branches. Choose those to delete.`;
    throw new WaypostError('conflict', message, { context: { branches: plan.branches } });
  }
  const redirect = await getRedirect(context, remedy.id, change.queries);
  const fields =
    remedy.action === 'disable'
      ? { enabled: false }
      : parseInput(ruleSchema(change.graph.settings), { ...redirect, target: remedy.target });
  change.update(redirect, fields);
  return {};
}

function summarise({ action }: Remedy, edits: Entry<'rule'>[]): string {
  const only = edits.length === 1 ? (edits[0]?.after ?? edits[0]?.before) : null;
  const what = only ? describeRule(only) : countOf(edits.length, 'redirect');
  return {
    straighten: `Straightened ${what}`,
    disable: `Disabled ${what}`,
    retarget: `Retargeted ${what}`,
    deleteChain: `Deleted a chain: ${what}`,
  }[action];
}

function describeEdit({ graph }: ChangeDraft, { before, after }: Entry<'rule'>): string {
  if (!after) return 'Deleted';
  if (before?.enabled && !after.enabled) return 'Disabled';
  const { target, targetUrl, keepQuery, forceHttps } = withTargetUrl(graph, after);
  return [
    `Leads to ${targetUrl ?? target}`,
    ...(keepQuery === before?.keepQuery ? [] : ['without the visitor’s query']),
    ...(forceHttps === before?.forceHttps ? [] : ['always by https']),
  ].join(', ');
}

function warningsOf({ change, findings }: ChangeOutcome<Plan>): Note[] {
  return [...change.edits.values(), ...change.otherEntries.filter(isAbout('integrity'))]
    .flatMap(({ after }) => {
      const finding = after && mayUseHost(change.actor, after.host) && findings.get(after.id);
      return finding ? note(after, describeFinding(finding, change.graph.rules)) : [];
    })
    .slice(0, MAX_NOTES);
}

function note(redirect: Redirect, text: string): Note {
  return { ruleId: redirect.id, rule: describeRule(redirect), note: text };
}

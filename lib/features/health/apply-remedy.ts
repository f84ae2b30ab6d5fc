import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import { commitChange, type ChangeOutcome } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { describeFinding } from '@/lib/changes/judging/describe-finding';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isAbout, type Entry } from '@/lib/core/model/change-entry';
import { describeRule } from '@/lib/core/model/describe-rule';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { withTargetUrl } from '@/lib/core/model/target-url';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { stageChainDeletion } from './delete-chain';
import { stageWinning } from './let-win';
import { stageHostMark } from './mark-host';
import type { Branch, Note, Remedy, RemedyResult } from './schema';
import { stageStraightening, type Skip } from './straighten';

const MAX_NOTES = 100;

interface Plan {
  skips?: Skip[];
  branches?: Branch[];
}

/** Fixes a problem in one change that can be undone, or with `dryRun` shows what that would do. */
export async function applyRemedy(context: Context, remedy: Remedy): Promise<RemedyResult> {
  const outcome = await commitChange(context, {
    kind: 'remedy',
    dryRun: remedy.dryRun,
    plan: (change) => stageRemedy(context, change, remedy),
    describe: (_, change) => summarise(remedy, change),
  });
  const { change, changeId, result } = outcome;
  const { skips = [], branches = [] } = result;
  const edits = [...change.edits.values()].slice(0, MAX_NOTES);
  return {
    count: change.edits.size,
    edits: edits.flatMap((edit) =>
      edit.before ? note(change, edit.before, describeEdit(change, edit)) : [],
    ),
    skippedCount: skips.length,
    skipped: skips
      .slice(0, MAX_NOTES)
      .map(({ redirect, reason }) => note(change, redirect, reason)),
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
  if (remedy.action === 'markHost') {
    stageHostMark(change, remedy.host, remedy.isOurs);
    return {};
  }
  const redirect = await getRedirect(context, remedy.id, change.queries);
  if (remedy.action === 'win') {
    await stageWinning(change, redirect);
    return {};
  }
  const fields =
    remedy.action === 'disable'
      ? { enabled: false }
      : parseInput(ruleSchema(change.graph.settings, redirect), {
          ...redirect,
          target: remedy.target,
        });
  change.update(redirect, fields);
  return {};
}

function summarise(remedy: Remedy, change: ChangeDraft): string {
  if (remedy.action === 'markHost') {
    return `Marked ${remedy.host} as ${remedy.isOurs ? 'served by Waypost' : 'served elsewhere'}`;
  }
  const edits = [...change.edits.values()];
  const only = edits.length === 1 ? (edits[0]?.after ?? edits[0]?.before) : null;
  const what = only ? describeRule(only, change.graph) : countOf(edits.length, 'redirect');
  return {
    straighten: `Straightened ${what}`,
    disable: `Disabled ${what}`,
    win: `Raised the priority of ${what}`,
    retarget: `Retargeted ${what}`,
    deleteChain: `Deleted a chain: ${what}`,
  }[remedy.action];
}

function describeEdit({ graph }: ChangeDraft, { before, after }: Entry<'rule'>): string {
  if (!after) return 'Deleted';
  if (before?.enabled && !after.enabled) return 'Disabled';
  if (after.priority !== before?.priority) return `Gets the priority ${after.priority}`;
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
      return finding ? note(change, after, describeFinding(finding, change.graph)) : [];
    })
    .slice(0, MAX_NOTES);
}

function note({ graph }: ChangeDraft, redirect: Redirect, text: string): Note {
  return { ruleId: redirect.id, rule: describeRule(redirect, graph), note: text };
}

import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import type { Queries } from '@/lib/platform/db/database';
import { designRules, type Design } from './design-rules';
import { findPlan } from './find-plan';
import { readLaunch, recordOwnRules } from './own-rules';
import { writeProblems } from './plan-tables';
import { refuse } from './read-lists';
import { startFor, type RuleTrial } from './rule-trial';
import type { ApplyOptions, ApplyReport } from './schema';
import { signatureOf } from './signature';

const MAX_LISTED = 20;

/**
 * Brings the plan's redirects in line with it, as one change. So applying it twice does nothing
 * more, and applying it with another time moves the launch.
 */
export async function applyPlan(
  context: Context,
  id: string,
  options: ApplyOptions,
): Promise<ApplyReport> {
  const { dryRun } = options;
  const launchAt = options.launchAt && new Date(options.launchAt).toISOString();
  const loops = new Map<string, string>();
  const { changeId, result, change } = await commitChange(context, {
    kind: 'relaunch',
    dryRun,
    async plan(change) {
      const plan = await findPlan(context, id, change.queries);
      if ((options.version ?? plan.version) !== plan.version) {
        throw new WaypostError(
          'stale_version',
          'The plan has just changed. Look at it again first.',
        );
      }
      if (launchAt !== null) await requireSchedulable(change, id, launchAt);
      const design = await designRules(context, change.queries, plan, { ...options, launchAt });
      const created = await stageRules(change, design.trial);
      if (!dryRun) await recordOwnRules(change.queries, id, [...created.values()]);
      return { plan, design, created };
    },
    onLoop: (redirect, message) => loops.set(redirect.id, message),
    describe: ({ plan }, { edits }) =>
      `${launchAt ? 'Scheduled' : 'Applied'} the plan "${plan.name}": ${countOf(edits.size, 'redirect')}`,
  });

  const { plan, design, created } = result;
  const problems = new Map<number, string>();
  for (const url of design.urls) {
    url.problem ??= loops.get(created.get(url.ruleId ?? '')?.id ?? '');
    if (url.problem !== undefined) problems.set(url.row.position, url.problem);
  }
  if (!dryRun) {
    await context.db.$transaction(async (queries) => {
      const data = {
        hidesLivePages: options.hideLivePages,
        appliedVersion: plan.version,
        changeId: changeId ? Number(changeId) : await standingChange(queries, plan.changeId),
      };
      await queries.plan.updateMany({ where: { id }, data });
      // Otherwise they would replace what a verification of these same rules found.
      if (changeId !== null || problems.size > 0) await writeProblems(queries, id, problems);
    });
  }
  return { changeId, ...countEdits(change), ...countUrls(design), version: plan.version };
}

/** Applying changed nothing, so the rules are still the last change's, unless that was undone. */
async function standingChange(queries: Queries, id: number | null): Promise<number | null> {
  const change = await queries.change.findUnique({ where: { id: id ?? 0 } });
  return change?.revertedById === null ? id : null;
}

async function requireSchedulable(change: ChangeDraft, id: string, time: string): Promise<void> {
  if (time <= change.at) throw refuse('launchAt', 'This time has passed. Choose a later one.');
  if ((await readLaunch(change.queries, id)).status !== 'live') return;
  throw refuse('launchAt', 'This plan is live already. Apply it now, or call it off first.');
}

/** Keeps the rules that the plan still has, with their hits. Gives the new ones, by trial id. */
async function stageRules(change: ChangeDraft, trial: RuleTrial): Promise<Map<string, Redirect>> {
  const pace = createPace();
  const missing = new Map<string, [string, RuleDraft]>();
  for (const [trialId, draft] of trial.drafts) {
    missing.set(signatureOf(draft), [trialId, draft]);
    await pace();
  }
  for (const { redirect, signature } of trial.setting.ownRules) {
    if (signature !== null && !missing.delete(signature)) change.remove(redirect);
    else if (!redirect.protected) {
      change.update(redirect, { startsAt: startFor(redirect, trial.setting.launchAt) });
    }
    await pace();
  }
  const created = new Map<string, Redirect>();
  for (const [trialId, draft] of missing.values()) {
    created.set(trialId, change.create(draft, trial.origin));
    await pace();
  }
  return created;
}

function countEdits({
  edits,
}: ChangeDraft): Pick<ApplyReport, 'created' | 'removed' | 'rescheduled'> {
  const counts = { created: { exact: 0, prefix: 0, gone: 0 }, removed: 0, rescheduled: 0 };
  for (const { before, after } of edits.values()) {
    if (after === null) counts.removed += 1;
    else if (before !== null) counts.rescheduled += 1;
    else if (after.target === null) counts.created.gone += 1;
    else counts.created[after.match === 'prefix' ? 'prefix' : 'exact'] += 1;
  }
  return counts;
}

function countUrls({
  urls,
  livePages,
}: Design): Pick<
  ApplyReport,
  'overridden' | 'undecided' | 'livePages' | 'problemCount' | 'problems'
> {
  const problems = urls.flatMap(({ row, problem }) => (problem ? { path: row.path, problem } : []));
  return {
    overridden: urls.filter(({ overrides }) => overrides).length,
    undecided: urls.filter(({ row }) => row.state === 'undecided').length,
    livePages,
    problemCount: problems.length,
    problems: problems.slice(0, MAX_LISTED),
  };
}

import { slices } from '@/lib/base/slices';
import type { Instance } from '@/lib/changes/context/instance';
import { checkedTarget } from '@/lib/changes/judging/checked-target';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Guard } from '@/lib/platform/outbound/guarded-request';
import { RUN_ROW, writeResults, type ResultRow } from './check-tables';
import { recordFindings, type Findings } from './record-findings';
import { scanRulesInForce } from './rule-queries';
import type { Verdict } from './schema';
import { TargetAsker } from './target-asker';

const RULES_PER_STEP = 100;
/** Longer than a step takes if each of its requests is as slow as it may be. */
const STEP_LIMIT_MS = 15 * 60_000;

// Requesting it would count as a hit, and keep that other redirect from ever looking unused.
const REDIRECTED_AGAIN = 'It leads to another redirect, whose target is checked instead.';

interface Run extends Findings {
  instance: Instance;
  asker: TargetAsker;
}

/** Requests the target of each enabled rule, stores the answers and marks what is broken. */
export async function checkTargets(
  instance: Instance,
  { signal, resolve }: { signal?: AbortSignal; resolve?: Guard['resolve'] } = {},
): Promise<void> {
  const { db, live } = instance;
  const guard = {
    resolve,
    get allowed() {
      return live.settings.allowedAddresses;
    },
  };
  const run: Run = {
    instance,
    asker: new TargetAsker(guard, signal),
    startedAt: new Date().toISOString(),
    brokenUrls: new Set(),
    ruleIds: new Set(),
  };
  try {
    for await (const redirects of scanRulesInForce(db, run.startedAt)) {
      for (const step of slices(redirects, RULES_PER_STEP)) {
        signal?.throwIfAborted();
        if (!live.settings.checkTargets) return;
        await checkStep(run, step);
      }
    }
    await recordFindings(instance, run);
    await db.targetResult.deleteMany({ where: { checkedAt: { lt: run.startedAt } } });
    await db.targetRun.update({ where: RUN_ROW, data: { finishedAt: new Date().toISOString() } });
  } finally {
    await db.targetRun.update({ where: RUN_ROW, data: { busyUntil: null } });
  }
}

async function checkStep(run: Run, redirects: Redirect[]): Promise<void> {
  const { db } = run.instance;
  const busyUntil = new Date(Date.now() + STEP_LIMIT_MS).toISOString();
  await db.targetRun.update({ where: RUN_ROW, data: { busyUntil } });
  const rows = await Promise.all(redirects.map((redirect) => checkRule(run, redirect)));
  await writeResults(db, rows.flat());
}

async function checkRule(run: Run, redirect: Redirect): Promise<ResultRow[]> {
  const { id, host, target, integrity } = redirect;
  const checked = checkedTarget(run.instance.live.current, redirect);
  if (checked === null || target === null) return [];

  let verdict: Verdict;
  if ('obstacle' in checked) verdict = { outcome: 'skipped', detail: checked.obstacle };
  else if (integrity === 'chain' || integrity === 'loop')
    verdict = { outcome: 'skipped', detail: REDIRECTED_AGAIN };
  else verdict = mildest(await Promise.all(checked.urls.map((url) => askAndNote(run, id, url))));
  return [{ ruleId: Number(id), host, target, ...verdict, checkedAt: new Date().toISOString() }];
}

async function askAndNote(run: Run, ruleId: string, url: string): Promise<Verdict> {
  const verdict = await run.asker.ask(url);
  // An unclear answer changes nothing, for better or for worse.
  const staysBroken =
    verdict.outcome === 'unknown' && run.instance.live.current.content.brokenTargets.has(url);
  if (verdict.outcome === 'broken' || staysBroken) {
    run.brokenUrls.add(url);
    run.ruleIds.add(ruleId);
  }
  return verdict;
}

/** A path that serves several sites is broken only if it is gone from all. */
function mildest(verdicts: Verdict[]): Verdict {
  const order = ['ok', 'unknown', 'broken'];
  return verdicts.reduce((best, next) =>
    order.indexOf(next.outcome) < order.indexOf(best.outcome) ? next : best,
  );
}

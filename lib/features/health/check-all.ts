import { countOf } from '@/lib/base/count-of';
import { DAY_MS } from '@/lib/base/durations';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context, Instance } from '@/lib/changes/context/instance';
import type { ReviewOptions } from '@/lib/changes/judging/review-change';
import { SYSTEM_ACTOR } from '@/lib/core/model/actor';
import { countRedirects } from '@/lib/features/redirects/count-redirects';
import { lastStart, whenDue } from '@/lib/platform/cluster/when-due';
import { scanRedirectIds } from '@/lib/platform/db/redirect-ids';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import { findStartingOrEnding } from './health-queries';
import type { CheckResult } from './schema';

const FULL_CHECK = { name: 'integrity', periodMs: DAY_MS };
/** Rename it whenever judging changes, so that an upgrade renews every stored status at once. */
const UPGRADE_CHECK = { name: 'integrity on real pages and hosts', periodMs: Infinity };
const SCHEDULE_CHECK = { name: 'integrity of schedules', periodMs: 30_000 };

/** Judges every rule anew. The counts are those of the actor's hosts. */
export async function checkAll(context: Context): Promise<CheckResult> {
  const { name } = FULL_CHECK;
  const startedAt = new Date().toISOString();
  const changeId = await judgeAgain(context, { recheck: 'all' });
  const row = { name, startedAt };
  await context.db.schedule.upsert({ where: { name }, create: row, update: row });
  return { counts: (await countRedirects(context)).integrity, changeId };
}

export function lastCheckedAt(instance: Instance): Promise<string | null> {
  return lastStart(instance.db, FULL_CHECK);
}

/** Time alone changes what is true: this checks everything daily, and what starts or ends at once. */
export async function checkWhenDue(instance: Instance, stopping?: AbortSignal): Promise<void> {
  const context = { ...instance, actor: SYSTEM_ACTOR };
  let checking: Promise<void> | undefined;
  for (const job of [FULL_CHECK, UPGRADE_CHECK]) {
    await whenDue(instance.db, job, () => (checking ??= checkInSlices(context, stopping)));
  }
  const since = (await lastStart(instance.db, SCHEDULE_CHECK)) ?? (await lastCheckedAt(instance));
  await whenDue(instance.db, SCHEDULE_CHECK, () => checkSchedules(context, since ?? ''));
}

/** Nobody asked for this check, so a save or a stop waits for one slice of it, not for all. */
async function checkInSlices(context: Context, stopping?: AbortSignal): Promise<void> {
  for await (const recheckIds of scanRedirectIds(context.db)) {
    stopping?.throwIfAborted();
    await judgeAgain(context, { recheckIds });
  }
}

async function checkSchedules(context: Context, since: string): Promise<void> {
  const ids = await findStartingOrEnding(context.db, since, new Date().toISOString());
  if (ids.length > 0) await judgeAgain(context, { recheck: await findRedirects(context.db, ids) });
}

async function judgeAgain(
  context: Context,
  which: Pick<ReviewOptions, 'recheck' | 'recheckIds'>,
): Promise<string | null> {
  const { changeId } = await commitChange(context, {
    kind: 'check',
    ...which,
    plan: () => undefined,
    describe: (_, change) => `A check changed the health of ${countOf(change.size, 'redirect')}`,
  });
  return changeId;
}

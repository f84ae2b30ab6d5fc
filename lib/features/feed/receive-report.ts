import { z } from 'zod';
import { DAY_MS } from '@/lib/base/durations';
import type { Context, Instance } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { MAX_NOT_FOUND_LENGTH } from '@/lib/core/runtime/dead-url';
import { HitBuffer, type HitSum } from '@/lib/core/runtime/hit-buffer';
import { MAX_SUMS_IN_REPORT, type Report } from '@/lib/core/runtime/remote';
import { storeNotFound } from '@/lib/features/not-found/store-not-found';
import { addHitSums } from '@/lib/features/statistics/store-hits';
import { writeOnce } from '@/lib/platform/db/batches';
import type { Queries } from '@/lib/platform/db/database';
import { findExistingIds } from '@/lib/platform/db/redirect-ids';
import { readState } from '@/lib/platform/db/state';

/** A report that is sent again later than this counts again. */
const REMEMBER_MS = 7 * DAY_MS;

const count = z.int().min(0).max(100_000_000);
const time = z.int().min(0).describe('Milliseconds since 1970');
const text = z
  .string()
  .max(MAX_NOT_FOUND_LENGTH)
  .regex(/^[!-~]*$/, 'Percent-encode this.');

export const reportSchema = z.object({
  id: z
    .string()
    .regex(/^[\w-]{8,100}$/)
    .describe('A report counts once, however often it is sent'),
  epoch: z.string().max(100).default(''),
  hits: z
    .array(
      z.object({ ruleId: z.string().max(100), people: count, crawlers: count, lastHitAt: time }),
    )
    .max(MAX_SUMS_IN_REPORT)
    .default([]),
  notFound: z
    .array(
      z.object({
        host: text,
        path: text,
        query: text.optional().describe('Without its question mark. It is filtered again here'),
        hits: count,
        firstSeenAt: time.optional(),
        lastSeenAt: time,
        referrer: text.nullable().default(null),
        onlyWithQuery: z.boolean().optional(),
      }),
    )
    .max(MAX_SUMS_IN_REPORT)
    .default([]),
});

/** Stores a site's traffic before it is acknowledged, so that the site may then forget it. */
export async function receiveReport({ actor, db }: Context, report: Report): Promise<void> {
  requirePermission(actor, 'serve');
  const now = Date.now();
  const notFound = report.notFound.map((sum) => ({
    ...sum,
    lastSeenAt: Math.min(sum.lastSeenAt, now),
  }));

  await db.$transaction((transaction) =>
    writeOnce(transaction, report.id, async () => {
      await addHitSums(transaction, await hitsOfKnownRules(transaction, report, now));
      await storeNotFound(transaction, notFound);
    }),
  );
}

/** By the database, not by memory: a site may serve a rule before this instance has heard of it. */
async function hitsOfKnownRules(
  queries: Queries,
  { epoch, hits }: Report,
  now: number,
): Promise<HitSum[]> {
  // After a restore, ids may mean other rules.
  if (epoch !== '' && epoch !== (await readState(queries)).epoch) return [];
  const ids = hits.map(({ ruleId }) => ruleId);
  const knownIds = await findExistingIds(queries, ids);
  const known = hits.filter(({ ruleId }) => knownIds.has(ruleId));
  // A buffer merges the sums of one rule and day.
  const buffer = new HitBuffer();
  buffer.add(known.map((sum) => ({ ...sum, lastHitAt: Math.min(sum.lastHitAt, now) })));
  return buffer.take();
}

export async function forgetOldReports({ db }: Instance): Promise<void> {
  const receivedAt = { lt: new Date(Date.now() - REMEMBER_MS).toISOString() };
  await db.report.deleteMany({ where: { receivedAt } });
}

import type { Database } from '@/lib/platform/db/database';

/**
 * Runs scheduled work if its period has passed since it last began, on whichever instance asks
 * first. Restarts do not reset the period. Work that fails is due again at once.
 */
export async function whenDue(
  db: Database,
  { name, periodMs, now = Date.now() }: { name: string; periodMs: number; now?: number },
  work: () => Promise<unknown>,
): Promise<void> {
  const where = { name };
  const isDue = (row: { startedAt: string } | null): boolean =>
    row === null || Date.parse(row.startedAt) + periodMs <= now;
  if (!isDue(await db.schedule.findUnique({ where }))) return;

  const isOurs = await db.$transaction(async ({ schedule }) => {
    if (!isDue(await schedule.findUnique({ where }))) return false;
    const startedAt = new Date(now).toISOString();
    await schedule.upsert({ where, create: { name, startedAt }, update: { startedAt } });
    return true;
  });
  if (!isOurs) return;
  try {
    await work();
  } catch (error) {
    await db.schedule.deleteMany({ where });
    throw error;
  }
}

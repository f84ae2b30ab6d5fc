import type { Database, Queries } from '@/lib/platform/db/database';

export interface Job {
  name: string;
  periodMs: number;
  /** If it has not begun since this time, it is due whatever is left of its period. */
  requestedAt?: string;
}

/**
 * Runs scheduled work if its period has passed since it last began, on whichever instance asks
 * first. Restarts do not reset the period. Work that fails is due again at once.
 */
export async function whenDue(
  db: Database,
  { now = Date.now(), ...job }: Job & { now?: number },
  work: () => Promise<unknown>,
): Promise<void> {
  const { name } = job;
  const where = { name };
  const isDue = async (queries: Queries): Promise<boolean> =>
    dueAt(job, await lastStart(queries, job)) <= now;
  if (!(await isDue(db))) return;

  const isOurs = await db.$transaction(async (transaction) => {
    if (!(await isDue(transaction))) return false;
    const start = { startedAt: new Date(now).toISOString() };
    await transaction.schedule.upsert({ where, create: { name, ...start }, update: start });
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

export async function lastStart(queries: Queries, { name }: Job): Promise<string | null> {
  return (await queries.schedule.findUnique({ where: { name } }))?.startedAt ?? null;
}

export function dueAt({ periodMs, requestedAt = '' }: Job, startedAt: string | null): number {
  if (startedAt === null) return 0;
  return requestedAt > startedAt ? Date.parse(requestedAt) : Date.parse(startedAt) + periodMs;
}

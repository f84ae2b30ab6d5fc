import { slices } from '@/lib/base/slices';
import type { Instance } from '@/lib/changes/context/instance';
import { scanEntries } from '@/lib/changes/record/entries-table';
import { isAbout } from '@/lib/core/model/change-entry';
import type { Database, Queries } from '@/lib/platform/db/database';
import { readState } from '@/lib/platform/db/state';
import { daysBefore } from './days-before';
import { deleteOrphanedHits, findUnusedContents } from './retention-queries';

const CHANGES_AT_A_TIME = 100;

/** Forgets old history and daily sums, and then whatever no undo can bring back any more. */
export async function applyRetention({ db, live }: Instance, now = Date.now()): Promise<void> {
  const { historyDays, dailyHitsDays } = live.settings;
  if (historyDays !== null) await forgetChanges(db, daysBefore(now, historyDays));
  if (dailyHitsDays !== null) {
    const day = { lt: daysBefore(now, dailyHitsDays).slice(0, 10) };
    await db.$transaction(({ dailyHits }) => dailyHits.deleteMany({ where: { day } }));
  }
  await db.$transaction(deleteOrphanedHits);
  await forgetLostContents(db);
}

/** A change goes in one step with its entries, so that the feed never replays half of one. */
async function forgetChanges(db: Database, before: string): Promise<void> {
  const old = await db.change.findMany({
    where: { createdAt: { lt: before } },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  for (const slice of slices(old, CHANGES_AT_A_TIME)) {
    const ids = { in: slice.map(({ id }) => id) };
    await db.$transaction(async ({ change, changeEntry }) => {
      await changeEntry.deleteMany({ where: { changeId: ids } });
      await change.deleteMany({ where: { id: ids } });
    });
  }
}

async function forgetLostContents(db: Database): Promise<void> {
  const { revision } = await readState(db);
  const lost = await findUnusedContents(db);
  if (lost.size > 0) await spareRecorded(db, lost, 0);
  if (lost.size === 0) return;
  await db.$transaction(async (transaction) => {
    // The long search made nobody wait, so the same bytes may have been uploaded again meanwhile.
    await spareRecorded(transaction, lost, revision);
    for (const hashes of slices(lost, 500)) {
      await transaction.content.deleteMany({ where: { hash: { in: hashes } } });
    }
  });
}

/** Takes out of the set each hash that a change after that revision names. */
async function spareRecorded(queries: Queries, hashes: Set<string>, after: number): Promise<void> {
  const changes = await queries.changeEntry.groupBy({
    by: ['changeId'],
    where: { subject: 'page', changeId: { gt: after } },
  });
  for (const { changeId } of changes) {
    for await (const entries of scanEntries(queries, changeId, ['page'])) {
      for (const entry of entries.filter(isAbout('page'))) {
        for (const page of [entry.before, entry.after]) hashes.delete(page?.contentHash ?? '');
      }
    }
  }
}

import { scanRedirects } from '@/lib/db/redirect-table';
import { sql } from '@/lib/db/sql';
import { ensureEpoch, readState } from '@/lib/db/state';
import { RuleIndex } from '@/lib/engine/rule-index';
import type { Instance } from '@/lib/instance/instance';
import { follow } from '@/lib/serving/follow';
import { toRule } from '@/lib/serving/to-rule';
import { loadBrokenTargets } from './broken-targets';
import { loadContent } from './index-content';
import { canReplay, readUpdates } from './read-updates';

export async function loadSnapshot({ db, live }: Instance): Promise<void> {
  await ensureEpoch(db);
  // The revision is read first. Rows that change during the scan are put right by the next
  // catch-up, since replaying a change that the index already holds does no harm.
  const { epoch, revision, settings } = await readState(db);
  const index = new RuleIndex();
  for await (const redirects of scanRedirects(db, sql`TRUE`)) {
    for (const redirect of redirects) index.put(toRule(redirect));
  }
  live.replace(index, revision, settings, await loadContent(db));
  live.epoch = epoch;
}

/** Brings the live rules up to what other processes have written. Hold the revision lock. */
export async function catchUp(instance: Instance): Promise<void> {
  const { db, live } = instance;
  const state = await readState(db);
  if (!(await canReplay(db, live, state))) return loadSnapshot(instance);
  if (state.revision === live.revision) return;
  // Only the integrity check needs these, so they are no part of the updates for serving.
  const where = { subject: 'target', subjectId: 0, changeId: { gt: live.revision } };
  if (await db.changeEntry.findFirst({ where })) {
    live.current.content.brokenTargets = await loadBrokenTargets(db);
  }
  await follow(live, { ...state, kind: 'delta' }, readUpdates(db, live.revision, state.revision));
}

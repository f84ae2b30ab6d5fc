import type { Instance } from '@/lib/changes/context/instance';
import { loadBrokenTargets } from '@/lib/changes/record/broken-targets-table';
import { RuleIndex } from '@/lib/core/engine';
import { applyUpdate } from '@/lib/core/runtime/feed-format';
import { follow } from '@/lib/core/runtime/follow';
import { toRule } from '@/lib/core/runtime/to-rule';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { ensureEpoch, readState } from '@/lib/platform/db/state';
import { loadContent } from './index-content';
import { canReplay, isHistoryGone, readUpdates } from './read-updates';

export function loadSnapshot(instance: Instance): Promise<void> {
  return orStartOver(instance, readSnapshot(instance));
}

async function readSnapshot({ db, live }: Instance): Promise<void> {
  await ensureEpoch(db);
  const start = await readState(db);
  const rules = new RuleIndex();
  for await (const redirects of scanRedirects(db)) {
    for (const redirect of redirects) rules.put(toRule(redirect));
  }
  const content = await loadContent(db);

  // The scan may have seen a part of a change made meanwhile. Replaying it makes it whole.
  const { revision, settings } = await readState(db);
  for await (const updates of readUpdates(db, start, revision)) {
    for (const update of updates) applyUpdate({ rules, content }, update);
  }
  live.replace(rules, revision, settings, content);
  live.epoch = start.epoch;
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
  const updates = readUpdates(db, live, state.revision);
  await orStartOver(instance, follow(live, { ...state, kind: 'delta' }, updates));
}

function orStartOver(instance: Instance, reading: Promise<void>): Promise<void> {
  return reading.catch((error: unknown) => {
    if (!isHistoryGone(error)) throw error;
    return loadSnapshot(instance);
  });
}

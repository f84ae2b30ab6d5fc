import { scanRedirects } from '@/lib/db/redirect-table';
import { sql } from '@/lib/db/sql';
import { readState } from '@/lib/db/state';
import { RuleIndex } from '@/lib/engine/rule-index';
import type { Instance } from '@/lib/instance/instance';
import { replayBrokenTargets } from './broken-targets';
import { isAbout, scanEntries } from './entries';
import { indexContent, loadContent } from './index-content';
import { toRule } from './snapshot';

/** Further behind than this, reading all rules anew is quicker than replaying. */
const MAX_CHANGES_TO_REPLAY = 1000;

export async function loadSnapshot({ db, live }: Instance): Promise<void> {
  // The revision is read first. Rows that change during the scan are put right by the next
  // catch-up, since replaying a change that the index already holds does no harm.
  const { revision, settings } = await readState(db);
  const index = new RuleIndex();
  for await (const redirects of scanRedirects(db, sql`TRUE`)) {
    for (const redirect of redirects) index.put(toRule(redirect));
  }
  live.replace(index, revision, settings, await loadContent(db));
}

/** Brings the live rules up to what other processes have written. Hold the revision lock. */
export async function catchUp(instance: Instance): Promise<void> {
  const { db, live } = instance;
  const { revision, settings } = await readState(db);
  const behind = revision - live.revision;
  if (behind === 0) return;

  const recorded = await db.change.count({ where: { id: { gt: live.revision, lte: revision } } });
  if (recorded !== behind || behind > MAX_CHANGES_TO_REPLAY) return loadSnapshot(instance);

  const staged = live.stage();
  for (let changeId = live.revision + 1; changeId <= revision; changeId++) {
    for await (const entries of scanEntries(db, changeId, [
      'rule',
      'integrity',
      'site',
      'page',
      'target',
    ])) {
      replayBrokenTargets(staged.content, entries.filter(isAbout('target')));
      for (const { subjectId, after } of entries.filter(isAbout('rule', 'integrity'))) {
        if (after) staged.rules.put(toRule(after));
        else staged.rules.remove(subjectId);
      }
      for (const entry of entries.filter(isAbout('site', 'page')))
        indexContent(staged.content, entry);
    }
  }
  await live.publish(staged, revision, settings);
}

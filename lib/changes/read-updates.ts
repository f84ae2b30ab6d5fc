import type { Queries } from '@/lib/db/database';
import type { State } from '@/lib/db/state';
import type { Update } from '@/lib/serving/feed-format';
import { toRule } from '@/lib/serving/to-rule';
import { isAbout, scanEntries } from './entries';
import { contentUpdate } from './index-content';

/** Further behind than this, reading all rules anew is quicker than replaying. */
const MAX_CHANGES_TO_REPLAY = 1000;
const SERVED = ['rule', 'integrity', 'site', 'page'] as const;

export interface Position {
  epoch: string;
  revision: number;
}

/** Whether the recorded changes lead from a position to the present state. */
export async function canReplay(queries: Queries, from: Position, to: State): Promise<boolean> {
  const behind = to.revision - from.revision;
  if (from.epoch !== to.epoch || behind < 0 || behind > MAX_CHANGES_TO_REPLAY) return false;
  const where = { id: { gt: from.revision, lte: to.revision } };
  return behind === 0 || (await queries.change.count({ where })) === behind;
}

/** What the changes after one revision, up to another, mean for those who serve visitors. */
export async function* readUpdates(
  queries: Queries,
  after: number,
  upTo: number,
): AsyncGenerator<Update[]> {
  for (let changeId = after + 1; changeId <= upTo; changeId++) {
    for await (const entries of scanEntries(queries, changeId, SERVED)) {
      const rules = entries
        .filter(isAbout('rule', 'integrity'))
        .map(({ subjectId, after }) =>
          after ? { rule: toRule(after) } : { removedRule: subjectId },
        );
      yield [
        ...rules,
        ...entries.filter(isAbout('site', 'page')).flatMap((entry) => contentUpdate(entry) ?? []),
      ];
    }
  }
}

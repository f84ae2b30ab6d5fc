import { scanEntries } from '@/lib/changes/record/entries-table';
import { isAbout } from '@/lib/core/model/change-entry';
import type { Update } from '@/lib/core/runtime/feed-format';
import { toRule } from '@/lib/core/runtime/to-rule';
import type { Queries } from '@/lib/platform/db/database';
import { readState, type State } from '@/lib/platform/db/state';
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
  return isRecorded(queries, from.revision, to.revision);
}

async function isRecorded(queries: Queries, after: number, upTo: number): Promise<boolean> {
  const where = { id: { gt: after, lte: upTo } };
  return after === upTo || (await queries.change.count({ where })) === upTo - after;
}

const HISTORY_GONE = 'The history was pruned or restored while it was being read.';

/** After this error, only a snapshot leads to the present state. */
export function isHistoryGone(error: unknown): boolean {
  return error instanceof Error && error.message === HISTORY_GONE;
}

/**
 * What the changes after a position, up to a revision, mean for those who serve visitors. It fails
 * at the end if some of them went meanwhile, so use the updates only once all have come.
 */
export async function* readUpdates(
  queries: Queries,
  { epoch, revision: after }: Position,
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
  const isWhole =
    (await isRecorded(queries, after, upTo)) && (await readState(queries)).epoch === epoch;
  if (!isWhole) throw new Error(HISTORY_GONE);
}

import { WaypostError } from '@/lib/base/errors';
import { judgingGraph } from '@/lib/changes/context/graph';
import type { Context } from '@/lib/changes/context/instance';
import type { Finding } from '@/lib/changes/judging/finding';
import { reviewChange, type ReviewOptions } from '@/lib/changes/judging/review-change';
import { catchUp } from '@/lib/changes/replay/follow-feed';
import { ChangeDraft, type LastIds } from '@/lib/changes/staging/change-draft';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Queries } from '@/lib/platform/db/database';
import { STATE_ROW } from '@/lib/platform/db/state';
import { writeChange } from './write-change';

export interface ChangeRequest<Result> extends ReviewOptions {
  /** Such as `create`, `bulk` or `import`. */
  kind: string;
  /** Stages what is to change. Throwing leaves everything as it was. */
  plan(change: ChangeDraft): Promise<Result> | Result;
  /** The history's line, asked for once the change is final. */
  describe(result: Result, change: ChangeDraft): string;
  /** The change that this one undoes. */
  revertsId?: number;
  /** Told how many of the change's entries have been written. */
  onWritten?(done: number, total: number): void;
}

export interface ChangeOutcome<Result> {
  /** Null for a dry run, and where there was nothing to change. */
  changeId: string | null;
  result: Result;
  /** Its `edits` hold the rules as they were stored, with their integrity. */
  change: ChangeDraft;
  /** What is wrong with the edited rules and their neighbours now, by rule id. */
  findings: Map<string, Finding>;
}

/**
 * The one write path. It checks a change against all other rules, then writes its rows, its record
 * and the next revision in one transaction. When it returns, this instance serves the result.
 */
export async function commitChange<Result>(
  context: Context,
  request: ChangeRequest<Result>,
): Promise<ChangeOutcome<Result>> {
  const { actor, db, live, revisionLock } = context;
  requirePermission(actor, 'edit');
  if (request.dryRun) {
    const state = await db.state.findUniqueOrThrow({ where: STATE_ROW });
    return prepare(context, db, state, request);
  }

  return revisionLock.runExclusive(async () => {
    const outcome = await db.$transaction(async (transaction) => {
      // Transactions run one at a time, so no instance can write between our check and commit.
      const state = await transaction.state.findUniqueOrThrow({ where: STATE_ROW });
      if (state.epoch === '') {
        // Catching up would write a new epoch, and wait for this transaction for ever.
        throw new WaypostError(
          'unavailable',
          'The database was just restored. Try again in a moment.',
        );
      }
      if (state.revision !== live.revision || state.epoch !== live.epoch) await catchUp(context);

      const prepared = await prepare(context, transaction, state, request);
      const { change, result } = prepared;
      if (change.size === 0) return prepared;
      const id = state.revision + 1;
      const summary = request.describe(result, change);
      await writeChange(change, { ...request, id, summary, requestId: context.requestId });
      return { ...prepared, changeId: String(id) };
    });
    if (outcome.changeId !== null) context.signal.announce(Number(outcome.changeId));
    const { graph } = outcome.change;
    if (outcome.changeId !== null)
      await live.publish(graph, Number(outcome.changeId), graph.settings);
    return outcome;
  });
}

async function prepare<Result>(
  context: Context,
  queries: Queries,
  lastIds: LastIds,
  request: ChangeRequest<Result>,
): Promise<ChangeOutcome<Result>> {
  const { actor, live, hooks } = context;
  const before = judgingGraph(context);
  const graph = { ...before, ...live.stage() };
  const change = new ChangeDraft(actor, queries, graph, lastIds, hooks);
  const result = await request.plan(change);
  change.memory.requireRoom();
  const findings = await reviewChange(change, before, request);
  return { changeId: null, result, change, findings };
}

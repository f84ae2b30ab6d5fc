import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { parseAddress } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import { tidyTarget } from '@/lib/core/model/tidy';
import type { Queries } from '@/lib/platform/db/database';
import { pathOf } from './addresses';
import { advancePlan, findPlan, type StoredPlan } from './find-plan';
import { loadNewSite, type NewSite } from './new-site';
import { findNewUrl, type NewPage } from './new-url-queries';
import {
  candidatesOf,
  NO_DECISION,
  scanPlanRows,
  writePlanRows,
  type StoredRow,
} from './plan-tables';
import { refuse } from './read-lists';
import { rowsAt, rowsMatching } from './row-queries';
import { isNewHost, type Decision, type DecisionResult } from './schema';

type Choice = Pick<StoredRow, 'decision' | 'target' | 'reference'>;

/** Stores a decision for some rows. One that changed since the editor saw it is left alone. */
export async function decide(
  context: Context,
  id: string,
  decision: Decision,
): Promise<DecisionResult> {
  const { actor, db } = context;
  requirePermission(actor, 'edit');
  const { action, ids, filter = {} } = decision;
  const where = ids ? rowsAt(id, ids) : rowsMatching(id, filter);

  return db.$transaction(async (queries) => {
    const plan = await findPlan(context, id, queries);
    const site = action === 'accept' ? await loadNewSite(context, plan, queries) : null;
    const page = decision.target && (await readTarget(queries, plan, decision.target));
    if (action === 'redirect' && !page) {
      throw refuse('target', 'This is not among the new URLs. If it is new, match again first.');
    }

    const version = plan.version + 1;
    const result = { changed: 0, replaced: 0, stale: 0, unfit: 0 };
    for await (const rows of scanPlanRows(queries, where)) {
      const changed: StoredRow[] = [];
      for (const row of rows) {
        const choice = page ? redirectTo(page) : choiceFor(row, action, site);
        if (choice === null || row.found === 'unchanged') result.unfit += 1;
        else if (choice.decision === row.decision && choice.target === row.target) continue;
        else if (row.version > decision.version) result.stale += staleRow(row, decision);
        else {
          if (row.decision !== null) result.replaced += 1;
          changed.push({ ...withChoice(row, choice, actor.name), version });
        }
      }
      await writePlanRows(queries, changed);
      result.changed += changed.length;
    }
    if (result.changed === 0) return { ...result, version: plan.version };
    await advancePlan(queries, plan);
    return { ...result, version };
  });
}

/** A new URL by its path or in full, or else any URL on another host. */
async function readTarget(
  queries: Queries,
  plan: StoredPlan,
  text: string,
): Promise<NewPage | undefined> {
  if (text.startsWith('/')) return findNewUrl(queries, plan, text);
  const target = tidyTarget(text);
  if (target.problem !== undefined) throw refuse('target', target.problem);
  const address = parseAddress(target.value);
  if (address === null) return undefined;
  if (!isNewHost(plan, address.origin.host)) return { path: target.value };
  return findNewUrl(queries, plan, pathOf(address));
}

/** Null where there is no candidate to accept. */
function choiceFor(
  row: StoredRow,
  action: Decision['action'],
  site: NewSite | null,
): Choice | null {
  if (action === 'reset') return NO_DECISION;
  if (action === 'gone' || action === 'leave') return { ...NO_DECISION, decision: action };
  const page = site?.find(candidatesOf(row)[0]?.path ?? '');
  return page ? redirectTo(page) : null;
}

function redirectTo({ path, reference }: NewPage): Choice {
  return { decision: 'redirect', target: path, reference: reference ?? null };
}

function withChoice(row: StoredRow, choice: Choice, name: string): StoredRow {
  const isReset = choice.decision === null;
  // Such a row's note is about the page that was chosen before.
  const hadLostPage = row.decision !== null && row.state === 'undecided';
  return {
    ...row,
    ...choice,
    state: isReset ? row.found : 'decided',
    decidedBy: isReset ? null : name,
    note: hadLostPage ? null : row.note,
    problem: null,
  };
}

/** Among many rows it is counted. A decision about it alone is refused. */
function staleRow({ path, decidedBy }: StoredRow, { ids }: Decision): number {
  if (ids?.length !== 1) return 1;
  const cause = decidedBy ? `${decidedBy} has just decided on ${path}` : `${path} has just changed`;
  throw new WaypostError('stale_version', `${cause}. Look at it again first.`);
}

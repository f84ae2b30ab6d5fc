import { countOf } from '@/lib/base/count-of';
import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { readableUrl } from '@/lib/core/engine';
import { describeRule } from '@/lib/core/model/describe-rule';
import { requirePermission } from '@/lib/core/model/permissions';
import { readSites } from '@/lib/platform/db/content-tables';
import type { Rejection, Resolution, ResolveRequest, ResolveResult } from './inbox-schema';
import { InboxSuggestions } from './inbox-suggestions';
import { readPathsWithQueries } from './not-found-table';
import type { InboxEntry } from './read-inbox';
import { selectEntries } from './select-entries';
import { answerStager } from './stage-answer';

interface Plan {
  wanted: { entry: InboxEntry; resolution: Resolution }[];
  rejected: Rejection[];
}

/** Gives dead URLs a redirect or a 410, as one change. One that cannot have it is left out. */
export async function resolveNotFound(
  context: Context,
  request: ResolveRequest,
): Promise<ResolveResult> {
  requirePermission(context.actor, 'edit');
  // Before the transaction: suggestions take their time, and other editors would wait.
  const { wanted, rejected } = await planResolutions(context, request);
  // A rule for a whole path would answer its queries before they got theirs.
  wanted.sort((one, other) => Number(!one.entry.query) - Number(!other.entry.query));
  const isAlone = wanted.length === 1 && !('filter' in request && request.filter);
  const byRule = new Map<string, Resolution[]>();

  const { changeId } = await commitChange(context, {
    kind: 'not-found',
    dryRun: request.dryRun,
    async plan(change) {
      const sites = await readSites(change.queries);
      const pathsWithQueries = await readPathsWithQueries(change.queries);
      const stage = answerStager(change, { sites, pathsWithQueries, isAlone });
      const pace = createPace();
      for (const { entry, resolution } of wanted) {
        try {
          const ruleId = stage(entry, resolution.target);
          byRule.set(ruleId, [...(byRule.get(ruleId) ?? []), resolution]);
        } catch (error) {
          if (!isWaypostError(error)) throw error;
          const { fields = {}, ruleId } = error.details;
          const message = error.code === 'invalid' ? Object.values(fields)[0] : undefined;
          rejected.push({ id: entry.id, message: message ?? error.message, ruleId });
        }
        await pace();
      }
    },
    onLoop({ id: ruleId }, message) {
      for (const { id } of byRule.get(ruleId) ?? []) rejected.push({ id, message });
      byRule.delete(ruleId);
    },
    describe: (_result, change) => describeAnswers(change, request),
  });
  const items = [...byRule.values()].flat();
  return { count: items.length, items, rejected, changeId };
}

async function planResolutions(context: Context, request: ResolveRequest): Promise<Plan> {
  if (request.action === 'choose') {
    const targets = new Map(request.choices.map(({ id, target }) => [id, target]));
    const { entries, rejected } = await selectEntries(context, { ids: [...targets.keys()] });
    return { wanted: entries.map((entry) => aim(entry, targets.get(entry.id) ?? '')), rejected };
  }
  const { entries, rejected } = await selectEntries(context, request);
  if (request.action !== 'accept') {
    const target = request.action === 'gone' ? null : request.target;
    return { wanted: entries.map((entry) => aim(entry, target)), rejected };
  }

  const suggestions = await (await InboxSuggestions.open(context)).find(entries);
  const wanted: Plan['wanted'] = [];
  for (const entry of entries) {
    const suggestion = suggestions.get(entry.id)?.[0];
    if (suggestion) wanted.push(aim(entry, suggestion.target, suggestion));
    else rejected.push({ id: entry.id, message: 'No page is suggested for it.' });
  }
  return { wanted, rejected };
}

function aim(
  entry: InboxEntry,
  target: string | null,
  suggestion?: Resolution['suggestion'],
): Plan['wanted'][number] {
  return { entry, resolution: { id: entry.id, target, suggestion } };
}

function describeAnswers({ edits, graph }: ChangeDraft, { action }: ResolveRequest): string {
  const [first] = edits.values();
  if (edits.size > 1 || !first?.after) {
    const urls = countOf(edits.size, 'dead URL');
    return action === 'gone' ? `Answered ${urls} with 410` : `Redirected ${urls}`;
  }
  const rule = first.after;
  const page = rule.target === null ? null : graph.content.get(rule.target);
  const target = page ? readableUrl(page.path) : rule.target;
  return `Answered the dead URL ${describeRule({ ...rule, target })}`;
}

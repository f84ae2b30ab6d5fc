import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { isRedirectStatus, sourceHasQuery } from '@/lib/core/engine';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { ruleSchema, type RuleInput } from '@/lib/core/model/rule-schema';
import { getRedirect } from './get-redirect';
import { savedRedirect, type SavedRedirect } from './saved-redirect';

export type RulePatch = Partial<RuleInput> & { version?: number };

export async function updateRedirect(
  context: Context,
  id: string,
  { version, ...patch }: RulePatch,
): Promise<SavedRedirect> {
  const outcome = await commitChange(context, {
    kind: 'update',
    async plan(change) {
      const current = await getRedirect(context, id, change.queries);
      requireVersion(current, version);
      // Switching off must work even for a stored rule that the schema would now refuse.
      const onlyDisables = patch.enabled === false && Object.keys(patch).length === 1;
      const fields = onlyDisables
        ? patch
        : parseInput(ruleSchema(change.graph.settings, current), applyPatch(current, patch));
      return change.update(current, fields);
    },
    describe: (redirect, { graph }) => `${verbFor(patch)} ${describeRule(redirect, graph)}`,
  });
  return savedRedirect(outcome);
}

export function requireVersion(current: Redirect, version: number | undefined): void {
  if (version === undefined || version === current.version) return;
  const message = `${current.updatedBy} changed this redirect after you opened it.`;
  throw new WaypostError('stale_version', message, { ruleId: current.id, context: { current } });
}

/** Fields that follow from a changed one go along, unless the patch sets them too. */
export function applyPatch(current: Redirect, patch: Partial<RuleInput>): RuleInput {
  const merged = { ...current, ...patch };
  const hasQuery = sourceHasQuery(merged.source, merged.match);
  if (
    patch.matchQuery === undefined &&
    hasQuery !== sourceHasQuery(current.source, current.match)
  ) {
    merged.matchQuery = hasQuery;
  }
  if (patch.target === undefined && !isRedirectStatus(merged.status)) merged.target = null;
  return merged;
}

function verbFor({ enabled, ...others }: Partial<RuleInput>): string {
  if (enabled === undefined || Object.keys(others).length > 0) return 'Edited';
  return enabled ? 'Enabled' : 'Disabled';
}

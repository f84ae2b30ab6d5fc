import { parseInput } from '@/lib/base/parse-input';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { describeRule } from '@/lib/core/model/describe-rule';
import { ruleSchema, type RuleInput } from '@/lib/core/model/rule-schema';
import { savedRedirect, type SavedRedirect } from './saved-redirect';

export async function createRedirect(context: Context, input: RuleInput): Promise<SavedRedirect> {
  const outcome = await commitChange(context, {
    kind: 'create',
    plan: (change) =>
      change.create(parseInput(ruleSchema(change.graph.settings), input), {
        creationType: 'manual',
      }),
    describe: (redirect, { graph }) => `Created ${describeRule(redirect, graph)}`,
  });
  return savedRedirect(outcome);
}

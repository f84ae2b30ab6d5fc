import { commitChange } from '@/lib/changes/commit-change';
import type { Context } from '@/lib/instance/instance';
import { parseInput } from '@/lib/parse-input';
import { describeRule } from '@/lib/rules/describe-rule';
import { ruleSchema, type RuleInput } from '@/lib/rules/schema';
import { savedRedirect, type SavedRedirect } from './saved-redirect';

export async function createRedirect(context: Context, input: RuleInput): Promise<SavedRedirect> {
  const outcome = await commitChange(context, {
    kind: 'create',
    plan: (change) =>
      change.create(parseInput(ruleSchema(change.graph.settings), input), {
        creationType: 'manual',
      }),
    describe: (redirect) => `Created ${describeRule(redirect)}`,
  });
  return savedRedirect(outcome);
}

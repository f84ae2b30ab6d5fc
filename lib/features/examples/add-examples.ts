import { z } from 'zod';
import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { exampleRules } from './example-rules';

export const addedExamplesSchema = z.object({ count: z.int(), changeId: z.string().nullable() });
export type AddedExamples = z.infer<typeof addedExamplesSchema>;

/** Fills an empty installation with a small site to explore, as one change that undo takes back. */
export async function addExamples(context: Context): Promise<AddedExamples> {
  const { changeId, result } = await commitChange(context, {
    kind: 'examples',
    async plan(change) {
      if (await change.queries.redirect.findFirst({ select: { id: true } })) {
        throw new WaypostError(
          'conflict',
          'The examples are only for an installation that has no redirects.',
        );
      }
      const { settings } = change.graph;
      const rules = exampleRules(new Date(change.at)).filter(
        ({ status }) => status === undefined || settings.statuses.includes(status),
      );
      for (const rule of rules)
        change.create(parseInput(ruleSchema(settings), rule), { creationType: 'manual' });
      return rules.length;
    },
    describe: (count) => `Added an example site with ${countOf(count, 'redirect')}`,
  });
  return { count: result, changeId };
}

import { z } from 'zod';
import { judgingGraph } from '@/lib/changes/context/graph';
import type { Context } from '@/lib/changes/context/instance';
import { assess } from '@/lib/changes/judging/assess';
import { describeFinding } from '@/lib/changes/judging/describe-finding';
import { eachFinding } from '@/lib/changes/judging/finding';
import { visibleFinding } from '@/lib/changes/judging/visible-finding';
import { describeRule } from '@/lib/core/model/describe-rule';
import { redirectSchema } from '@/lib/core/model/rule-fields';
import { toRule } from '@/lib/core/runtime/to-rule';
import { getRedirect } from './get-redirect';

export const problemSchema = z.object({
  integrity: redirectSchema.shape.integrity,
  message: z.string().nullable(),
  involved: z.array(z.object({ ruleId: z.string(), rule: z.string() })),
});
export type Problem = z.infer<typeof problemSchema>;

/** What is wrong with a stored redirect, in an editor's words, and which others take part. */
export async function findProblem(context: Context, id: string): Promise<Problem> {
  const redirect = await getRedirect(context, id);
  const graph = judgingGraph(context);
  const whole = await assess(graph, toRule(redirect), Date.now());
  if (!whole) return { integrity: redirect.integrity, message: null, involved: [] };
  const finding = visibleFinding(whole, graph.rules, context.actor);

  const involved = [...new Set(finding.ruleIds)].flatMap((ruleId) => {
    const other = ruleId === redirect.id ? undefined : graph.rules.get(ruleId);
    return other ? { ruleId, rule: describeRule(other, graph) } : [];
  });
  const messages = eachFinding(finding).map((each) => describeFinding(each, graph));
  return { integrity: finding.integrity, message: messages.join(' '), involved };
}

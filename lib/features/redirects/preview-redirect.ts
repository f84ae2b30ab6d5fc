import { z } from 'zod';
import { isWaypostError } from '@/lib/base/errors';
import { withoutInvisible } from '@/lib/base/invisible';
import { parseInput } from '@/lib/base/parse-input';
import { commitChange, type ChangeOutcome } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { assess } from '@/lib/changes/judging/assess';
import { visibleFinding } from '@/lib/changes/judging/visible-finding';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { ruleBodySchema, ruleSchema } from '@/lib/core/model/rule-schema';
import { findSlips } from '@/lib/core/slips/find-slips';
import type { Warning } from '@/lib/core/model/warning';
import { toRule } from '@/lib/core/runtime/to-rule';
import { getRedirect } from './get-redirect';
import { exampleSchema, previewExample } from './preview-example';
import { harmToOthers, warningsAbout } from './rule-warnings';
import { savedRedirectSchema } from './saved-redirect';
import { applyPatch } from './update-redirect';

export const previewRequestSchema = z.strictObject({
  id: z.string().optional().describe('The redirect that would be changed. None for a new one'),
  rule: ruleBodySchema.partial().describe('The body that the save would send'),
  url: z
    .string()
    .trim()
    .overwrite(withoutInvisible)
    .max(8192)
    .optional()
    .describe('An address or path to try'),
});
export type PreviewRequest = z.infer<typeof previewRequestSchema>;

const refusalSchema = z.object({
  code: z.string(),
  message: z.string(),
  fields: z.record(z.string(), z.string()),
  ruleId: z.string().optional(),
});

export const previewSchema = z.object({
  refusal: refusalSchema.nullable().describe('The error that the save would get'),
  warnings: savedRedirectSchema.shape.warnings,
  example: exampleSchema.nullable(),
});
export type Preview = z.infer<typeof previewSchema>;

/** What a save would do, asked of the write path itself. Nothing is stored. */
export async function previewRedirect(
  context: Context,
  { id, rule, url }: PreviewRequest,
): Promise<Preview> {
  requirePermission(context.actor, 'edit');
  try {
    const outcome = await commitChange(context, {
      kind: 'preview',
      dryRun: true,
      async plan(change) {
        const { settings } = change.graph;
        if (id === undefined) {
          return change.create(parseInput(ruleSchema(settings), rule), { creationType: 'manual' });
        }
        const current = await getRedirect(context, id, change.queries);
        const schema = ruleSchema(settings, current);
        return change.update(current, parseInput(schema, applyPatch(current, rule)));
      },
      describe: () => 'Previewed a redirect',
    });
    const warnings = await problemsOf(outcome);
    const example = previewExample(outcome.change, toRule(outcome.result), url);
    return { refusal: null, warnings, example };
  } catch (error) {
    if (!isWaypostError(error)) throw error;
    const { fields = {}, ruleId } = error.details;
    const refusal = { code: error.code, message: error.message, fields, ruleId };
    return { refusal, warnings: [], example: null };
  }
}

/** Unlike a save's warnings, without mere overlaps: the example lists those. */
async function problemsOf(outcome: ChangeOutcome<Redirect>): Promise<Warning[]> {
  const { change, findings, result } = outcome;
  // The write path does not judge a redirect whose answers stay as they are.
  const whole =
    findings.get(result.id) ?? (await assess(change.graph, toRule(result), Date.parse(change.at)));
  const finding = whole && visibleFinding(whole, change.graph.rules, change.actor);
  return [
    ...findSlips(result),
    ...warningsAbout(change.graph, result, finding),
    ...harmToOthers(outcome),
  ];
}

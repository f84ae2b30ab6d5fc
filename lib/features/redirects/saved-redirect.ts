import { z } from 'zod';
import type { ChangeOutcome } from '@/lib/changes/commit/commit-change';
import { redirectSchema, type Redirect } from '@/lib/core/model/rule-fields';
import { findSlips } from '@/lib/core/slips/find-slips';
import { warningSchema } from '@/lib/core/model/warning';
import { harmToOthers, overlapWarnings, warningsAbout } from './rule-warnings';

export const savedRedirectSchema = redirectSchema.extend({
  warnings: z.array(warningSchema),
  changeId: z.string().nullable(),
});
export type SavedRedirect = z.infer<typeof savedRedirectSchema>;

/** The answer to a save: the rule as stored, and what the editor should know about it. */
export function savedRedirect(outcome: ChangeOutcome<Redirect>): SavedRedirect {
  const { change, changeId, findings, result } = outcome;
  const redirect = change.edits.get(result.id)?.after ?? result;
  const finding = findings.get(redirect.id) ?? null;
  const warnings = [...findSlips(redirect), ...warningsAbout(change.graph, redirect, finding)];
  if (finding?.integrity !== 'shadowed') warnings.push(...overlapWarnings(change, redirect));
  warnings.push(...harmToOthers(outcome));
  return { ...redirect, warnings, changeId };
}

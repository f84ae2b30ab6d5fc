import { z } from 'zod';
import { isRedirectStatus } from '@/lib/core/engine';
import { changedFields } from '@/lib/core/model/changed-fields';
import { EDITABLE_FIELDS, type EditableField, type RuleDraft } from '@/lib/core/model/rule-fields';
import { ruleSchema, type RuleInput } from '@/lib/core/model/rule-schema';
import type { Settings } from '@/lib/core/model/settings';

/** A rule as its inputs hold it. The target stays here while a 4xx status has no use for it. */
export interface FormValues extends Omit<RuleDraft, 'target' | 'priority'> {
  target: string;
  priority: string;
}

export type FormSchema = z.ZodType<RuleDraft, FormValues>;

/** The API's schema, fed from the form. */
export function formSchema(settings: Settings, stored: RuleDraft | null): FormSchema {
  return z.custom<FormValues>().transform(toRuleInput).pipe(ruleSchema(settings, stored));
}

export function toFormValues(rule: RuleDraft): FormValues {
  return {
    ...(pickFields(rule, EDITABLE_FIELDS) as RuleDraft),
    host: rule.host === '*' ? '' : rule.host,
    target: rule.target ?? '',
    priority: String(rule.priority),
  };
}

export function pickFields<Rule extends Record<EditableField, unknown>>(
  rule: Rule,
  fields: readonly EditableField[],
): Partial<Rule> {
  return Object.fromEntries(fields.map((field) => [field, rule[field]])) as Partial<Rule>;
}

/** What a save sends: all of a new rule, and of a stored one only what the editor changed. */
export function ruleToSend(stored: RuleDraft | null, draft: RuleDraft): Partial<RuleDraft> {
  if (stored === null) return draft;
  const changed = changedFields(stored, draft);
  // Left out, the server would work it out from the new source, whatever the form shows.
  if (changed.includes('source') || changed.includes('match')) changed.push('matchQuery');
  return pickFields(draft, changed);
}

function toRuleInput(values: FormValues): RuleInput {
  return {
    ...values,
    target: isRedirectStatus(values.status) ? values.target : null,
    priority: Number(values.priority),
  };
}

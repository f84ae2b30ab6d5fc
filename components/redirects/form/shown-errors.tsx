import { get } from 'react-hook-form';
import { RuleLink } from '@/components/shared/rule-link';
import type { FormValues } from './form-values';
import type { Refusal } from './use-preview';
import type { FieldErrors } from './use-rule-field';

/** Before the first try to save, nobody is told off for a field that they have not reached. */
export function ofFilledFields(messages: Record<string, string>, values: FormValues): FieldErrors {
  return Object.fromEntries(Object.entries(messages).filter(([path]) => get(values, path)));
}

/** The server's messages at their fields, with a link to the rule that they are about. */
export function refusalErrors(refusal: Refusal | null | undefined): FieldErrors {
  if (!refusal) return {};
  const { fields, ruleId } = refusal;
  return Object.fromEntries(
    Object.entries(fields).map(([path, message]) => [
      path,
      <>
        {message} {ruleId !== undefined && <RuleLink id={ruleId}>Open that redirect</RuleLink>}
      </>,
    ]),
  );
}

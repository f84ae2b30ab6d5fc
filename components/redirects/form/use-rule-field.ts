import { createContext, use, type ReactNode } from 'react';
import { useController, useFormContext, useWatch } from 'react-hook-form';
import { FIELD_LABELS } from '@/components/shared/labels';
import { useActor } from '@/components/shell/actor';
import type { EditableField } from '@/lib/core/model/rule-fields';
import type { FormValues } from './form-values';

/** Messages by path, such as `conditions.0.value`. */
export type FieldErrors = Record<string, ReactNode>;

export const FieldErrorsContext = createContext<FieldErrors>({});

export interface RuleField<Value> {
  label: string;
  value: Value;
  set: (value: Value) => void;
  error: ReactNode;
  /** Why this editor cannot change it. Undefined if they can. */
  lock: string | undefined;
}

/** All that an input needs of the form. Lists are replaced whole, never changed in place. */
export function useRuleField<Name extends EditableField>(name: Name): RuleField<FormValues[Name]> {
  const { field } = useController<FormValues>({ name });
  const { fields } = useActor();
  return {
    label: FIELD_LABELS[name],
    value: field.value as FormValues[Name],
    set: field.onChange,
    error: use(FieldErrorsContext)[name],
    lock: fields === null || fields.includes(name) ? undefined : 'Your account cannot change this.',
  };
}

export function useFormValues(): FormValues {
  const { control } = useFormContext<FormValues>();
  return useWatch({ control }) as FormValues;
}

/** The first error in any of these fields, or in a row of one. */
export function firstError(errors: FieldErrors, fields: readonly EditableField[]): ReactNode {
  const path = Object.keys(errors).find((each) =>
    fields.some((field) => each.split('.')[0] === field),
  );
  return path === undefined ? undefined : errors[path];
}

import { use, useId, useState, type ReactNode } from 'react';
import { Switch } from '@/components/ui/checkbox';
import { Disclosure } from '@/components/ui/disclosure';
import { FieldNotes, describedBy } from '@/components/ui/field';
import type { EditableField } from '@/lib/core/model/rule-fields';
import type { FormValues } from './form-values';
import { FieldErrorsContext, firstError, useRuleField, type RuleField } from './use-rule-field';

type FlagName = {
  [Name in EditableField]: FormValues[Name] extends boolean ? Name : never;
}[EditableField];

export function SwitchField({ name, hint }: { name: FlagName; hint: string }): ReactNode {
  const { label, value, set, error, lock } = useRuleField(name);
  return (
    <Switch
      {...{ name, label, error }}
      hint={lock ?? hint}
      disabled={lock !== undefined}
      checked={value}
      onChange={(event) => set(event.target.checked)}
    />
  );
}

export interface Choice<Value> {
  value: Value;
  label: string;
  hint: string;
  example: ReactNode;
}

/** Radio buttons, each with its meaning and an example. */
export function ChoiceList<Value extends string | number>({
  field: { label, value, set, error, lock },
  choices,
}: {
  field: RuleField<Value>;
  choices: Choice<Value>[];
}): ReactNode {
  const id = useId();
  return (
    <fieldset
      role="radiogroup"
      disabled={lock !== undefined}
      {...describedBy(id, lock, error)}
      className="min-w-0 space-y-1.5"
    >
      <legend className="font-medium">{label}</legend>
      <div className="divide-y overflow-hidden rounded-lg border">
        {choices.map((choice) => (
          <label
            key={choice.value}
            className="flex items-start gap-2.5 px-3 py-2 has-checked:bg-accent-soft has-enabled:cursor-pointer has-enabled:not-has-checked:hover:bg-subtle has-disabled:cursor-not-allowed"
          >
            <input
              type="radio"
              name={id}
              checked={choice.value === value}
              onChange={() => set(choice.value)}
              className="mt-0.5 size-4 shrink-0 appearance-none rounded-full border border-control bg-surface checked:border-5 checked:border-accent checked:bg-white disabled:opacity-50"
            />
            <span className="flex min-w-0 flex-1 items-baseline justify-between gap-x-4 max-sm:flex-col">
              <span>
                <span className="font-medium">{choice.label}</span>
                <span className="text-muted">: {choice.hint}</span>
              </span>
              <span className="shrink-0 text-xs text-muted">{choice.example}</span>
            </span>
          </label>
        ))}
      </div>
      <FieldNotes id={id} hint={lock} error={error} />
    </fieldset>
  );
}

interface FoldProps {
  title: string;
  /** The fields inside. An error in one of them unfolds it. */
  fields: EditableField[];
  /** Something inside is set, so it starts unfolded. */
  isInUse: boolean;
  children: ReactNode;
}

export function Fold({ title, fields, isInUse, children }: FoldProps): ReactNode {
  const hasError = Boolean(firstError(use(FieldErrorsContext), fields));
  const [isOpen, setOpen] = useState(isInUse);
  if (hasError && !isOpen) setOpen(true);
  return (
    <Disclosure title={title} open={isOpen} onOpenChange={setOpen}>
      <div className="space-y-4 sm:pl-5">{children}</div>
    </Disclosure>
  );
}

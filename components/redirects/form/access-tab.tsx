import { X } from 'lucide-react';
import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { IconButton } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { localZoneName } from '@/components/ui/format';
import { Input } from '@/components/ui/input';
import { INCOMPLETE_TIME, fromLocalInput, toLocalInput } from '@/components/ui/local-time';
import { SwitchField } from './controls';
import { useRuleField } from './use-rule-field';

export function AccessTab(): ReactNode {
  return (
    <>
      <SwitchField name="enabled" hint="Switched off, it stays in the list but redirects nobody." />
      <div className="grid gap-4 sm:grid-cols-2">
        <TimeField name="startsAt" whenEmpty="at once" />
        <TimeField name="endsAt" whenEmpty="never" />
      </div>
      <SwitchField
        name="protected"
        hint="No clean-up, bulk delete, import or automatic process changes or removes it."
      />
    </>
  );
}

/** The form holds the stored instant, seconds and all, until the editor really changes the input. */
function TimeField({
  name,
  whenEmpty,
}: {
  name: 'startsAt' | 'endsAt';
  whenEmpty: string;
}): ReactNode {
  const { label, value, set, error, lock } = useRuleField(name);
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState({ text: toLocalInput(value), value });
  const text = typed.value === value ? typed.text : toLocalInput(value);

  // A half-filled date fires no change event, so keys and leaving are heard too.
  function read({ currentTarget }: SyntheticEvent<HTMLInputElement>): void {
    if (currentTarget.value !== '' && currentTarget.value === text) return;
    const time = currentTarget.validity.badInput
      ? INCOMPLETE_TIME
      : fromLocalInput(currentTarget.value);
    setTyped({ text: currentTarget.value, value: time });
    set(time);
  }

  function clear(): void {
    if (input.current) input.current.value = '';
    set(null);
    input.current?.focus();
  }

  return (
    <Field
      optional
      label={label}
      error={
        error && value === INCOMPLETE_TIME
          ? 'Fill in both the date and the time, or clear it.'
          : error
      }
      hint={lock ?? `In your time zone, ${localZoneName()}. Empty means ${whenEmpty}.`}
    >
      <div className="flex gap-1">
        <Input
          ref={input}
          type="datetime-local"
          name={name}
          max="9999-12-30T23:59"
          disabled={lock !== undefined}
          value={text}
          onChange={read}
          onKeyUp={read}
          onBlur={read}
        />
        {value !== null && lock === undefined && (
          <IconButton label={`Clear the ${name === 'startsAt' ? 'start' : 'end'}`} onClick={clear}>
            <X />
          </IconButton>
        )}
      </div>
    </Field>
  );
}

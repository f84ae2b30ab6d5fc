import { useRef, useState, type ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { localZoneName } from '@/components/ui/format';
import { Input } from '@/components/ui/input';
import { INCOMPLETE_TIME, fromLocalInput, toLocalInput } from '@/components/ui/local-time';

interface DateFieldsProps {
  at: string;
  error: string | undefined;
  onChange: (at: string) => void;
}

/** Two inputs, because a `datetime-local` one reports a date without a time as empty. */
export function DateFields({ at, error, onChange }: DateFieldsProps): ReactNode {
  const dateInput = useRef<HTMLInputElement>(null);
  const timeInput = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState({ at: '', text: '' });
  const [date = '', time = ''] = (typed.at === at ? typed.text : toLocalInput(at)).split('T');

  function read(): void {
    const inputs = [dateInput.current, timeInput.current];
    const [day = '', clock = ''] = inputs.map((input) => input?.value);
    const isHalfFilled = inputs.some((input) => input?.validity.badInput) || (clock && !day);
    // An untouched time keeps its seconds.
    if (day === date && clock === time && !isHalfFilled && at !== INCOMPLETE_TIME) return;
    const whole = day && fromLocalInput(`${day}T${clock || '00:00'}`);
    const next = isHalfFilled ? INCOMPLETE_TIME : (whole ?? '');
    setTyped({ at: next, text: `${day}T${clock}` });
    onChange(next);
  }

  // A half-filled input fires no change event.
  const events = { onChange: read, onKeyUp: read, onBlur: read };
  return (
    <>
      <Field
        label="Date"
        hint="Now, if empty."
        error={
          error && at === INCOMPLETE_TIME ? 'Complete the date and time, or clear them.' : error
        }
      >
        <Input ref={dateInput} type="date" max="9999-12-30" value={date} {...events} />
      </Field>
      <Field label="Time" hint={`00:00, if empty (${localZoneName()}).`}>
        <Input ref={timeInput} type="time" value={time} {...events} />
      </Field>
    </>
  );
}

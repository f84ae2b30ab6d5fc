import type { ReactNode } from 'react';
import { CONDITION_LABELS } from '@/components/shared/labels';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { CONDITION_SUBJECTS, type Condition, type ConditionSubject } from '@/lib/core/engine';
import { RowEditor, type RowProps } from './row-editor';
import { useRuleField } from './use-rule-field';

/** Only a subject with an example name takes one. */
const EXAMPLES: Record<ConditionSubject, { name?: string; value: string }> = {
  header: { name: 'Accept-Language', value: 'de' },
  cookie: { name: 'plan', value: 'trial' },
  query: { name: 'lang', value: 'de' },
  method: { value: 'POST' },
  scheme: { value: 'http' },
  path: { value: '/blog/about' },
  ip: { value: '192.0.2.0/24' },
};

const TESTS = [
  { label: 'is', negate: false, regex: false },
  { label: 'is not', negate: true, regex: false },
  { label: 'matches regex', negate: false, regex: true },
  { label: 'does not match regex', negate: true, regex: true },
];

export function ConditionRows(): ReactNode {
  return (
    <RowEditor<Condition>
      name="conditions"
      field={useRuleField('conditions')}
      noun="condition"
      explanation="Redirect only some visitors, such as those with a certain cookie. All conditions must hold."
      newRow={{ on: 'header' }}
      renderRow={(props) => <ConditionRow {...props} />}
    />
  );
}

function ConditionRow({ row, change, errorAt }: RowProps<Condition>): ReactNode {
  const { on, name = '', value = '', negate = false, regex = false, caseSensitive = false } = row;
  const example = EXAMPLES[on];
  const takesName = example.name !== undefined;

  function chooseSubject(subject: ConditionSubject): void {
    change({ on: subject, name: EXAMPLES[subject].name === undefined ? '' : name });
  }

  function chooseTest(label: string): void {
    const test = TESTS.find((each) => each.label === label);
    change({ negate: test?.negate, regex: test?.regex });
  }

  return (
    <div className="grid gap-3 sm:grid-cols-2">
      <Field
        label="Look at"
        className={takesName ? undefined : 'sm:col-span-2'}
        error={!takesName && errorAt('name')}
      >
        <Select
          value={on}
          onChange={(event) => chooseSubject(event.target.value as ConditionSubject)}
        >
          {CONDITION_SUBJECTS.map((subject) => (
            <option key={subject} value={subject}>
              {CONDITION_LABELS[subject]}
            </option>
          ))}
        </Select>
      </Field>
      {takesName && (
        <Field
          label="Name"
          error={errorAt('name')}
          hint={on === 'query' && 'Empty means the whole query.'}
        >
          <Input
            mono
            placeholder={example.name}
            value={name}
            onChange={(event) => change({ name: event.target.value })}
          />
        </Field>
      )}
      <Field label="Comparison">
        <Select
          value={TESTS.find((test) => test.negate === negate && test.regex === regex)?.label}
          onChange={(event) => chooseTest(event.target.value)}
        >
          {TESTS.map(({ label }) => (
            <option key={label}>{label}</option>
          ))}
        </Select>
      </Field>
      <Field
        label="Value"
        error={errorAt('value')}
        hint={takesName && `Empty means that it must be ${negate ? 'absent' : 'present'}.`}
      >
        <Input
          mono
          placeholder={example.value}
          value={value}
          onChange={(event) => change({ value: event.target.value })}
        />
      </Field>
      {(takesName || on === 'path' || caseSensitive) && (
        <Checkbox
          label="Compare letter case"
          checked={caseSensitive}
          onChange={(event) => change({ caseSensitive: event.target.checked })}
        />
      )}
    </div>
  );
}

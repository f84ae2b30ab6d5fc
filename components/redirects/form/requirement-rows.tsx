import { useState, type ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import type { Requirement } from '@/lib/core/engine';
import { parsePattern } from '@/lib/core/engine/analysis';
import { RowEditor, type RowProps } from './row-editor';
import { useFormValues, useRuleField } from './use-rule-field';

/** The usual demands, for editors who write no expressions. */
const SHAPES = [
  { pattern: '', label: 'Anything' },
  { pattern: '\\d+', label: 'Digits' },
  { pattern: '\\d{4}', label: 'Four digits, as a year' },
  { pattern: '[A-Za-z]+', label: 'Letters A to Z' },
  { pattern: '[A-Za-z0-9-]+', label: 'Letters, digits and hyphens' },
];
const OWN_SHAPE = 'own';

export function RequirementRows(): ReactNode {
  const field = useRuleField('requirements');
  const { source, match } = useFormValues();
  const names =
    match === 'pattern' ? parsePattern(source).placeholders.map(({ name }) => name) : [];
  const free = names.find((name) => !field.value.some((row) => row.name === name));
  return (
    <RowEditor<Requirement>
      name="requirements"
      field={field}
      noun="requirement"
      explanation="Narrow what a placeholder accepts, or put a fixed text in its place in the target."
      newRow={{ name: free ?? '' }}
      cannotAddReason={
        free === undefined && 'Add another placeholder to the source first, such as {year}'
      }
      renderRow={(props) => <RequirementRow {...props} names={names} />}
    />
  );
}

function RequirementRow({
  row,
  change,
  errorAt,
  names,
}: RowProps<Requirement> & { names: string[] }): ReactNode {
  const { name, pattern = '', replacement = '' } = row;
  const [wantsOwn, setWantsOwn] = useState(false);
  const isOwn = wantsOwn || !SHAPES.some((shape) => shape.pattern === pattern);

  function chooseShape(shape: string): void {
    setWantsOwn(shape === OWN_SHAPE);
    if (shape !== OWN_SHAPE) change({ pattern: shape });
  }

  return (
    <div className="grid gap-3 sm:grid-cols-3">
      <Field label="Placeholder" error={errorAt('name')}>
        <Select value={name} onChange={(event) => change({ name: event.target.value })}>
          {[...new Set([...names, name])].map((each) => (
            <option key={each} value={each}>{`{${each}}`}</option>
          ))}
        </Select>
      </Field>
      <Field label="Must be">
        <Select
          value={isOwn ? OWN_SHAPE : pattern}
          onChange={(event) => chooseShape(event.target.value)}
        >
          {SHAPES.map((shape) => (
            <option key={shape.label} value={shape.pattern}>
              {shape.label}
            </option>
          ))}
          <option value={OWN_SHAPE}>Something else…</option>
        </Select>
      </Field>
      <Field optional label="Replace with" error={errorAt('replacement')}>
        <Input
          mono
          value={replacement}
          onChange={(event) => change({ replacement: event.target.value })}
        />
      </Field>
      {isOwn && (
        <Field
          label="Expression"
          className="sm:col-span-3"
          error={errorAt('pattern')}
          hint="It must cover the whole value. For one of several words, write news|blog|press."
        >
          <Input
            mono
            value={pattern}
            onFocus={() => setWantsOwn(true)}
            onChange={(event) => change({ pattern: event.target.value })}
          />
        </Field>
      )}
    </div>
  );
}

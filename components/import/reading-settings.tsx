'use client';

import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { ENCODINGS, SEPARATOR_NAMES, type Detected } from '@/lib/core/formats/common/options';
import { ColumnChoices } from './column-choices';
import type { ImportOptions } from './import-types';

export interface FormatChoice {
  id: string;
  label: string;
}

const DATE_ORDER_NAMES = { 'day-first': 'Day first (31/01)', 'month-first': 'Month first (01/31)' };
const ENCODING_NAMES = Object.fromEntries(ENCODINGS.map((name) => [name, name.toUpperCase()]));

/** "CSV · UTF-8 · semicolon · header on line 2" */
export function describeReading(detected: Detected): string {
  const { formatLabel, sheet, encoding, separator, headerLine } = detected;
  return [
    formatLabel,
    sheet && `sheet “${sheet}”`,
    encoding?.toUpperCase(),
    separator && separator !== '\t' && SEPARATOR_NAMES[separator].toLowerCase(),
    headerLine === 0 ? 'no header' : headerLine && `header on line ${headerLine}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

interface ReadingSettingsProps {
  formats: FormatChoice[];
  detected?: Detected;
  options: ImportOptions;
  onChange(changed: ImportOptions): void;
}

export function ReadingSettings({
  formats,
  detected,
  options,
  onChange,
}: ReadingSettingsProps): ReactNode {
  // Chosen columns belong to one way of cutting up the file.
  const recut = (changed: ImportOptions): void => onChange({ ...changed, columns: undefined });
  const choice = (
    label: string,
    name: 'format' | 'encoding' | 'separator' | 'sheet' | 'dateOrder',
    names: Record<string, string>,
  ): ReactNode => {
    const value = options[name] ?? detected?.[name];
    const apply = name === 'encoding' || name === 'dateOrder' ? onChange : recut;
    return (
      value !== undefined && (
        <Field label={label}>
          <Select
            value={value in names ? value : 'table'}
            onChange={({ target }) => apply({ [name]: target.value })}
          >
            {Object.entries(names).map(([id, text]) => (
              <option key={id} value={id}>
                {text}
              </option>
            ))}
          </Select>
        </Field>
      )
    );
  };
  const headerLine = options.headerLine ?? detected?.headerLine;
  const setHeaderLine = ({ valueAsNumber: line }: HTMLInputElement): void => {
    if (Number.isInteger(line) && line >= 0 && line !== headerLine) recut({ headerLine: line });
  };
  return (
    <div className="space-y-4 pb-1.5">
      <div className="grid grid-cols-2 gap-x-4 gap-y-3 lg:grid-cols-4">
        {choice(
          'Format',
          'format',
          Object.fromEntries(formats.map(({ id, label }) => [id, label])),
        )}
        {choice(
          'Sheet',
          'sheet',
          Object.fromEntries(detected?.sheets?.map((name) => [name, name]) ?? []),
        )}
        {choice('Encoding', 'encoding', ENCODING_NAMES)}
        {choice('Separator', 'separator', SEPARATOR_NAMES)}
        {headerLine !== undefined && (
          <Field label="Header line" hint="0 if there is no header.">
            <Input
              key={detected?.headerLine}
              type="number"
              min={0}
              defaultValue={headerLine}
              onBlur={({ target }) => setHeaderLine(target)}
              onKeyDown={({ key, currentTarget }) =>
                key === 'Enter' && setHeaderLine(currentTarget)
              }
            />
          </Field>
        )}
        {choice('Dates', 'dateOrder', DATE_ORDER_NAMES)}
      </div>
      {detected?.columns && (
        <ColumnChoices
          columns={detected.columns}
          chosen={options.columns}
          onChange={(columns) => onChange({ columns })}
        />
      )}
    </div>
  );
}

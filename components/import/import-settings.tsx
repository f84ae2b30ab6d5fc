'use client';

import { useState, type ReactNode } from 'react';
import { useSettings } from '@/components/api/use-settings';
import { statusName } from '@/components/shared/labels';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import type { Status } from '@/lib/core/engine';
import type { ImportOptions } from './import-types';

interface ImportSettingsProps {
  options: ImportOptions;
  hostError?: string;
  onChange(changed: ImportOptions): void;
}

export function ImportSettings({ options, hostError, onChange }: ImportSettingsProps): ReactNode {
  const settings = useSettings().data;
  const [typedHost, setTypedHost] = useState<string>();
  const setHost = (text: string): void => {
    setTypedHost(undefined);
    onChange({ defaultHost: text.trim() || undefined });
  };
  return (
    <div className="grid gap-x-4 gap-y-3 p-4 sm:grid-cols-2 lg:grid-cols-4">
      <Field label="If a source exists">
        <Select
          value={options.onDuplicate ?? 'skip'}
          onChange={({ target }) => onChange({ onDuplicate: target.value as 'skip' | 'update' })}
        >
          <option value="skip">Skip the row</option>
          <option value="update">Update the redirect</option>
        </Select>
      </Field>
      <Field label="Default host" error={hostError}>
        <Input
          mono
          placeholder="Any host"
          value={typedHost ?? options.defaultHost ?? ''}
          onChange={({ target }) => setTypedHost(target.value)}
          onBlur={({ target }) => setHost(target.value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && setHost(currentTarget.value)}
        />
      </Field>
      <Field label="Default status">
        <Select
          value={options.defaultStatus ?? settings?.defaultStatus ?? ''}
          onChange={({ target }) => onChange({ defaultStatus: Number(target.value) as Status })}
        >
          {settings?.statuses.map((status) => (
            <option key={status} value={status}>
              {statusName(status)}
            </option>
          ))}
        </Select>
      </Field>
      <Checkbox
        label="Start disabled"
        hint="Nobody is redirected until you enable them."
        className="self-start"
        checked={options.startDisabled ?? false}
        onChange={({ target }) => onChange({ startDisabled: target.checked })}
      />
    </div>
  );
}

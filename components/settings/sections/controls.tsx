import { useId, type ReactNode } from 'react';
import { Switch } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { TagInput } from '@/components/ui/tag-input';
import type { Settings } from '@/lib/core/model/settings';
import { SETTING_LABELS } from './labels';
import type { SettingsFields } from './use-settings-form';

export interface SectionProps {
  form: SettingsFields;
}

type NameOf<Value> = {
  [Name in keyof Settings]: Settings[Name] extends Value ? Name : never;
}[keyof Settings];

interface ControlProps<Name> extends SectionProps {
  name: Name;
  hint: ReactNode;
}

interface SettingsSectionProps {
  title: string;
  description: string;
  children: ReactNode;
}

export function SettingsSection({ title, description, children }: SettingsSectionProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="grid gap-x-10 gap-y-4 border-t py-7 md:grid-cols-3">
      <div>
        <h2 id={id} className="text-[0.875rem] font-semibold">
          {title}
        </h2>
        <p className="mt-0.5 text-muted">{description}</p>
      </div>
      <div className="min-w-0 space-y-5 md:col-span-2 [&_code]:whitespace-nowrap [&_code]:text-ink [&_input,&_select]:scroll-mb-24">
        {children}
      </div>
    </section>
  );
}

export function SwitchSetting({ form, name, hint }: ControlProps<NameOf<boolean>>): ReactNode {
  return (
    <Switch
      label={SETTING_LABELS[name]}
      hint={hint}
      error={form.errorOf(name)}
      checked={form.values[name]}
      onChange={(event) => form.set(name, event.target.checked)}
    />
  );
}

export function ListSetting({ form, name, hint }: ControlProps<NameOf<string[]>>): ReactNode {
  return (
    <Field label={SETTING_LABELS[name]} hint={hint} error={form.errorOf(name)}>
      <TagInput
        mono
        placeholder="Type, then Enter"
        value={form.values[name]}
        onChange={(entries) => form.set(name, entries)}
      />
    </Field>
  );
}

export function ChoiceSetting<Name extends NameOf<string | number | null>>({
  form,
  name,
  choices,
  hint,
}: ControlProps<Name> & { choices: { value: Settings[Name]; label: string }[] }): ReactNode {
  return (
    <Field label={SETTING_LABELS[name]} hint={hint} error={form.errorOf(name)}>
      <Select
        value={form.values[name] ?? ''}
        onChange={(event) => {
          const choice = choices[event.target.selectedIndex];
          if (choice) form.set(name, choice.value);
        }}
      >
        {choices.map(({ value, label }) => (
          <option key={value} value={value ?? ''}>
            {label}
          </option>
        ))}
      </Select>
    </Field>
  );
}

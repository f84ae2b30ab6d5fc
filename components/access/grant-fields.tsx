'use client';

import { useState, type ReactNode } from 'react';
import { useController } from 'react-hook-form';
import { FIELD_LABELS } from '@/components/shared/labels';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/input';
import { TagInput } from '@/components/ui/tag-input';
import { ROLES, canBeLimited, type Role } from '@/lib/core/model/actor';
import { EDITABLE_FIELDS } from '@/lib/core/model/rule-fields';
import { BASIC_EDITOR_FIELDS, type Grant } from '@/lib/features/access/schema';
import { ROLE_LABELS, isBasic } from './grant-wording';

/** Clears the limits that the form hides for this role. */
export function withShownLimits<Values extends Partial<Grant>>(values: Values): Values {
  if (!canBeLimited(values.role)) return { ...values, hosts: [], fields: null };
  return values.role === 'viewer' ? { ...values, fields: null } : values;
}

/** The role and the limits, in the form of a user or of a token. */
export function GrantFields({ roles = ROLES }: { roles?: readonly Role[] }): ReactNode {
  const { field: role, fieldState } = useController<Grant, 'role'>({ name: 'role' });
  return (
    <>
      <Field label="Role" hint={ROLE_LABELS[role.value].hint} error={fieldState.error?.message}>
        <Select {...role}>
          {roles.map((each) => (
            <option key={each} value={each}>
              {ROLE_LABELS[each].label}
            </option>
          ))}
        </Select>
      </Field>
      {canBeLimited(role.value) && <HostLimit />}
      {role.value === 'editor' && <FieldLimit />}
    </>
  );
}

function HostLimit(): ReactNode {
  const { field, fieldState } = useController<Grant, 'hosts'>({ name: 'hosts' });
  return (
    <Field
      label="Hosts"
      optional
      hint="Such as shop.example.com or *.example.com. Leave it empty for all hosts."
      error={fieldState.error?.message}
    >
      <TagInput mono {...field} />
    </Field>
  );
}

function FieldLimit(): ReactNode {
  const { field, fieldState } = useController<Grant, 'fields'>({ name: 'fields' });
  const chosen = field.value;
  const [preset, setPreset] = useState(
    chosen === null ? 'all' : isBasic(chosen) ? 'basic' : 'chosen',
  );

  function choosePreset(next: string): void {
    setPreset(next);
    field.onChange(next === 'all' ? null : [...BASIC_EDITOR_FIELDS]);
  }

  return (
    <>
      <Field label="Fields they can set" error={fieldState.error?.message}>
        <Select value={preset} onChange={(event) => choosePreset(event.target.value)}>
          <option value="all">All fields</option>
          <option value="basic">Basic editor: host, source and target</option>
          <option value="chosen">Only the fields that I choose</option>
        </Select>
      </Field>
      {preset === 'chosen' && (
        <div
          role="group"
          aria-label="Chosen fields"
          className="gap-4 rounded-lg border p-3 pb-1.5 sm:columns-2"
        >
          {EDITABLE_FIELDS.map((name) => (
            <Checkbox
              key={name}
              label={FIELD_LABELS[name]}
              className="break-inside-avoid pb-1.5"
              checked={chosen?.includes(name) ?? false}
              onChange={({ target }) =>
                field.onChange(
                  EDITABLE_FIELDS.filter((each) =>
                    each === name ? target.checked : chosen?.includes(each),
                  ),
                )
              }
            />
          ))}
        </div>
      )}
    </>
  );
}

import { FIELD_LABELS } from '@/components/shared/labels';
import type { Role } from '@/lib/core/model/actor';
import { BASIC_EDITOR_FIELDS, type Grant } from '@/lib/features/access/schema';

export const ROLE_LABELS: Record<Role, { label: string; hint: string }> = {
  administrator: { label: 'Administrator', hint: 'Does everything, people and settings included.' },
  editor: { label: 'Editor', hint: 'Creates, changes and imports redirects.' },
  viewer: { label: 'Viewer', hint: 'Sees, tests and exports redirects, and changes nothing.' },
  serving: {
    label: 'Serving',
    hint: "For a site's middleware or a gateway: reads the rules, reports hits.",
  },
};

export function isBasic(fields: Grant['fields']): boolean {
  return (
    fields?.length === BASIC_EDITOR_FIELDS.length &&
    BASIC_EDITOR_FIELDS.every((field) => fields.includes(field))
  );
}

export function roleName({ role, fields }: Grant): string {
  return role === 'editor' && isBasic(fields) ? 'Basic editor' : ROLE_LABELS[role].label;
}

export function describeHosts({ hosts }: Grant): string {
  return hosts.join(', ') || 'All hosts';
}

export function describeFields({ fields }: Grant): string {
  return fields?.map((field) => FIELD_LABELS[field]).join(', ') ?? 'All fields';
}

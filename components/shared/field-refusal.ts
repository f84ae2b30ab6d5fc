import type { Actor } from '@/lib/core/model/actor';
import type { EditableField } from '@/lib/core/model/rule-fields';

/** Why this person cannot take an action that sets the field, or null if they can. */
export function fieldRefusal({ fields }: Actor, field: EditableField | undefined): string | null {
  const isAllowed = fields === null || field === undefined || fields.includes(field);
  return isAllowed ? null : 'Your account cannot change this';
}

import { EDITABLE_FIELDS, type EditableField, type RuleDraft } from './rule-fields';

export function changedFields(before: RuleDraft, after: RuleDraft): EditableField[] {
  return EDITABLE_FIELDS.filter(
    (field) =>
      before[field] !== after[field] &&
      JSON.stringify(before[field]) !== JSON.stringify(after[field]),
  );
}

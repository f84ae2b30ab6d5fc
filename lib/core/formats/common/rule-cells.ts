import { EDITABLE_FIELDS, type EditableField } from '@/lib/core/model/rule-fields';
import type { CsvCell } from './csv-text';

/** A rule's editable fields as the cells of Waypost's own CSV, in the order of `EDITABLE_FIELDS`. */
export function ruleCells(rule: Partial<Record<EditableField, unknown>>): CsvCell[] {
  return EDITABLE_FIELDS.map((field) => {
    const value = rule[field];
    if (typeof value !== 'object' || value === null) return value as CsvCell;
    const isPlainList =
      Array.isArray(value) && (value.length === 0 || (field === 'tags' && value.every(isPlainTag)));
    return isPlainList ? value.join(', ') : JSON.stringify(value);
  });
}

function isPlainTag(tag: unknown): boolean {
  return typeof tag === 'string' && !/^\[|,/.test(tag);
}

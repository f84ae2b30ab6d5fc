import { replaceInvisible } from '@/lib/base/invisible';
import { EDITABLE_FIELDS, type EditableField, type Redirect } from '@/lib/core/model/rule-fields';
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

/** The same rule with its invisible characters encoded, since an import would remove them. */
export function withInvisibleEncoded(rule: Redirect): Redirect {
  const inExpression = (character: string): string =>
    `\\x{${character.codePointAt(0)?.toString(16)}}`;
  const encode = rule.match === 'regex' ? inExpression : encodeURIComponent;
  const target = rule.target && replaceInvisible(rule.target, encodeURIComponent);
  return { ...rule, source: replaceInvisible(rule.source, encode), target };
}

function isPlainTag(tag: unknown): boolean {
  return typeof tag === 'string' && !/^\[|,/.test(tag);
}

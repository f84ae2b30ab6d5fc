import type { RuleInput } from '@/lib/core/model/rule-schema';
import { describeFragment, describeLiteralPattern } from '@/lib/core/slips/source-slips';
import { plainlyMeantKind } from '@/lib/core/slips/suggest-kind';
import { COLUMN_LABELS, type ColumnRole, type ReadOptions } from '../common/options';
import { INVISIBLE_LEFT_OUT, type ReadItem } from '../common/reading';
import { isFormulaError, type Row } from '../table/table';
import { findRemark, isBareWord } from './bare-target';
import { CELL_READERS, isEmptyCell, type RowValues } from './cell-readers';
import type { DateHabits } from './dates';
import { PLAIN_TABLE, type Layout } from './layouts';

/** All that is known of a table before its rows are read. */
export interface RowContext extends DateHabits {
  layout: Layout;
  roles: readonly ColumnRole[];
  options: ReadOptions;
  /** Set where a separator inside an address, if not quoted, would shift the row's cells. */
  unquotedSeparator?: string;
}

export function readRow(row: Row, context: RowContext): ReadItem[] {
  const values = row.problem ?? findShift(row, context) ?? readCells(row, context);
  if (typeof values !== 'string' && values.deleted) return [];
  const rules = typeof values === 'string' ? values : translate(values, context);
  return typeof rules === 'string'
    ? [{ kind: 'rejected', line: row.line, cells: row.cells, message: rules }]
    : rules.flatMap((rule) => toItems(rule, row, context));
}

/** Spare cells are harmless if a status after the addresses shows that those stayed in place. */
function findShift({ cells }: Row, { roles, unquotedSeparator }: RowContext): string | undefined {
  if (unquotedSeparator === undefined || cells.length <= roles.length) return undefined;
  const status = roles.indexOf('status');
  const isAnchored = status > Math.max(roles.indexOf('source'), roles.indexOf('target'));
  if ((isAnchored && cells[status]) || !cells.slice(roles.length).some(Boolean)) return undefined;
  return `This row has more cells than the others. Put a cell that holds "${unquotedSeparator}" in quotation marks.`;
}

function readCells({ cells }: Row, context: RowContext): RowValues | string {
  const values: Record<string, unknown> = { ...context.layout.defaults };
  for (const [column, role] of context.roles.entries()) {
    if (role === 'ignore') continue;
    const reader = CELL_READERS[role];
    const cell = cells[column] ?? '';
    if (isEmptyCell(cell, role)) {
      if (reader.empty !== undefined) values[reader.field] = reader.empty;
      continue;
    }
    const value = reader.read(cell, context);
    if (value === undefined) {
      return `${COLUMN_LABELS[role]}: write ${reader.expects}, in place of "${cell.slice(0, 80)}".`;
    }
    values[reader.field] = value;
  }
  if (values.source === undefined) return 'The source is empty.';
  // The rule schema has the last word on each field's type.
  return values as unknown as RowValues;
}

function translate(values: RowValues, { layout, options }: RowContext): RowValues[] | string {
  if (values.action !== undefined && values.action !== 'url' && values.action !== 'error') {
    return `The action "${values.action}" is no redirect, so it has no counterpart here.`;
  }
  const isFreeText = values.match === 'contains' || values.match === 'regex';
  const failed = [values.target ?? '', isFreeText ? '' : values.source].find(isFormulaError);
  if (failed) return `${failed} is what a failed formula leaves. Write an address in its place.`;
  const remark = layout === PLAIN_TABLE && values.target && findRemark(values.target);
  if (remark) return remark;
  return layout.translate?.(values, options) ?? [values];
}

function toItems(values: RowValues, row: Row, context: RowContext): ReadItem[] {
  const { line, cells } = row;
  const input = toInput(values, context.layout);
  const items: ReadItem[] = [];
  if (row.hadInvisibleEnd) items.push({ kind: 'warning', line, message: INVISIBLE_LEFT_OUT });
  const { source, target } = input;
  if (
    target &&
    isBareWord(target) &&
    /^(\/|https?:)/.test(source) &&
    context.layout === PLAIN_TABLE
  ) {
    items.push({ kind: 'warning', line, message: `"${target}" is taken as the path /${target}.` });
  }
  const pattern =
    input.match === undefined &&
    plainlyMeantKind({ source, target: target ?? null, match: 'exact' }, false);
  if (pattern && context.options.readPatterns) {
    Object.assign(input, { match: pattern.match, source: pattern.source, target: pattern.target });
  } else if (pattern) {
    const message = describeLiteralPattern(source);
    items.push({ kind: 'warning', line, message, remedy: 'readPatterns' });
  }
  const fragment = input.match === 'regex' ? -1 : input.source.indexOf('#', 1);
  if (fragment > 0 && context.options.dropFragments) input.source = input.source.slice(0, fragment);
  else if (fragment > 0 && !pattern) {
    const message = describeFragment(input.source);
    items.push({ kind: 'warning', line, message, remedy: 'dropFragments' });
  }
  const { hits, id, createdAt } = values;
  const lastHitAt = values.lastHitAt ?? undefined;
  items.push({ kind: 'rule', line, cells, input, hits, lastHitAt, id, createdAt });
  return items;
}

function toInput(values: RowValues, layout: Layout): RuleInput {
  const { regex, permanent, hits, lastHitAt, action, deleted, ...rest } = values;
  const { subdomains, subpaths, keepSuffix, id, createdAt, ...rule } = rest;
  if (regex) rule.match = 'regex';
  if (rule.match === 'start' || rule.match === 'end') {
    const literal = rule.source.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    rule.source =
      rule.match === 'start'
        ? `^/${literal.replace(/^\//, '')}`
        : `${literal.replace(/\/$/, '')}/?$`;
    rule.match = 'regex';
  }
  if (permanent !== undefined) {
    const statuses = layout.statuses ?? { permanent: 301, temporary: 302 };
    rule.status ??= permanent ? statuses.permanent : statuses.temporary;
  }
  // Tools keep the old target of a rule that was changed to "gone".
  const isVendorRow = layout !== PLAIN_TABLE;
  if ((rule.status ?? 0) >= 400 && (isVendorRow || rule.target === '*')) rule.target = null;
  return rule as RuleInput;
}

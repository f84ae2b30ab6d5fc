import { DAY_MS } from '@/lib/base/durations';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import type { ColumnRole } from '../common/options';
import {
  readFlag,
  readMatch,
  readStatus,
  readWholeNumber,
  resemblesFlag,
  resemblesStatus,
  type WrittenMatch,
} from '../table/words';
import { readTime, type DateHabits } from './dates';

/** What a row's cells say: a rule's fields, and what other tools write in their place. */
export interface RowValues extends Omit<RuleInput, 'match' | 'status'> {
  match?: WrittenMatch;
  status?: number;
  regex?: boolean;
  permanent?: boolean;
  hits?: number;
  lastHitAt?: string | null;
  subdomains?: boolean;
  subpaths?: boolean;
  keepSuffix?: boolean;
  action?: string;
  deleted?: boolean;
  id?: string;
  createdAt?: string;
}

export interface CellReader {
  field: keyof RowValues;
  /** Undefined if the text is none of what `expects` describes. */
  read(text: string, habits: DateHabits): unknown;
  expects: string;
  /** Whether text that it cannot read is probably one of its words, misspelt. */
  resembles?(text: string): boolean;
  /** What an empty cell means. Without it, the field keeps its default. */
  empty?: unknown;
}

const A_DATE = 'a date such as 2030-01-31';
const WORDPRESS_ACTIONS = ['url', 'error', 'pass', 'random', 'nothing'];

function text(field: keyof RowValues, empty?: unknown): CellReader {
  return { field, read: (cell) => cell, expects: 'text', empty };
}

function flag(field: keyof RowValues): CellReader {
  return { field, read: readFlag, resembles: resemblesFlag, expects: 'yes or no' };
}

function opposite(field: keyof RowValues): CellReader {
  return { ...flag(field), read: (cell) => mapDefined(readFlag(cell), (isSet) => !isSet) };
}

function number(field: keyof RowValues): CellReader {
  return { field, read: readWholeNumber, expects: 'a whole number' };
}

function time(field: keyof RowValues): CellReader {
  return { field, read: readTime, expects: A_DATE, empty: null };
}

function list(field: keyof RowValues): CellReader {
  return { field, read: readJsonList, expects: 'a JSON list', empty: [] };
}

export const CELL_READERS: Record<Exclude<ColumnRole, 'ignore'>, CellReader> = {
  source: text('source'),
  target: text('target', null),
  host: text('host'),
  description: text('description', ''),
  status: {
    field: 'status',
    read: readStatus,
    resembles: resemblesStatus,
    expects: 'a status such as 301',
  },
  match: {
    field: 'match',
    read: readMatch,
    resembles: readMatch.resembles,
    expects: 'exact, pattern, prefix, regex or contains',
  },
  tags: { ...list('tags'), read: (cell) => readJsonList(cell) ?? splitTags(cell) },
  enabled: flag('enabled'),
  disabled: opposite('enabled'),
  startsAt: time('startsAt'),
  endsAt: time('endsAt'),
  lastDay: { ...time('endsAt'), read: readEndOfDay },
  priority: number('priority'),
  // Below zero, so that no imported rule outranks one that was made by hand.
  sortOrder: { ...number('priority'), read: (cell) => mapDefined(readWholeNumber(cell), below) },
  regex: flag('regex'),
  permanent: flag('permanent'),
  keepQuery: flag('keepQuery'),
  matchQuery: flag('matchQuery'),
  ignoreQuery: opposite('matchQuery'),
  caseSensitive: flag('caseSensitive'),
  // Rank Math writes "case" for yes.
  ignoreCase: {
    ...flag('caseSensitive'),
    read: (cell) => (cell === 'case' ? false : mapDefined(readFlag(cell), (isSet) => !isSet)),
  },
  strictSlash: flag('strictSlash'),
  ignoreSlash: opposite('strictSlash'),
  forceHttps: flag('forceHttps'),
  protected: flag('protected'),
  countHits: flag('countHits'),
  ignoreHits: opposite('countHits'),
  hits: number('hits'),
  lastHitAt: time('lastHitAt'),
  requirements: list('requirements'),
  conditions: list('conditions'),
  subdomains: flag('subdomains'),
  subpaths: flag('subpaths'),
  keepSuffix: flag('keepSuffix'),
  action: {
    field: 'action',
    read: (cell) => WORDPRESS_ACTIONS.find((action) => action === cell.toLowerCase()),
    expects: 'url or error',
  },
  deleted: flag('deleted'),
  // Kept as text: whatever a spreadsheet made of them, they must not cost the row.
  id: text('id'),
  createdAt: text('createdAt'),
};

export function isDateRole(role: ColumnRole): boolean {
  return role !== 'ignore' && CELL_READERS[role].expects === A_DATE;
}

/** Databases and spreadsheets have their own ways to write nothing. Free text has none. */
export function isEmptyCell(cell: string, role: ColumnRole): boolean {
  if (cell === '') return true;
  const isFreeText = role === 'description' || role === 'tags' || role === 'source';
  return !isFreeText && /^(null|\\N|n\/a|none|[-–—])$/i.test(cell);
}

export function readJsonList(cell: string): unknown[] | undefined {
  if (!cell.startsWith('[')) return undefined;
  try {
    return JSON.parse(cell) as unknown[];
  } catch {
    return undefined;
  }
}

function splitTags(cell: string): string[] {
  return cell.split(',').flatMap((tag) => tag.trim() || []);
}

function readEndOfDay(cell: string, habits: DateHabits): string | null | undefined {
  const start = readTime(cell, habits);
  return start && new Date(Date.parse(start.slice(0, 10)) + DAY_MS).toISOString();
}

function below(order: number): number {
  return 0 - order;
}

function mapDefined<From, To>(value: From | undefined, map: (value: From) => To): To | undefined {
  return value === undefined ? undefined : map(value);
}

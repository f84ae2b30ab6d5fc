import type { RuleInput } from '@/lib/core/model/rule-schema';
import type { Detected, Remedy } from './options';

/** One step through a file. `line` counts from 1, as an editor or a spreadsheet shows it. */
export type ReadItem = ReadRule | ReadRejection | ReadWarning;

export interface ReadRule {
  kind: 'rule';
  line: number;
  /** Not yet checked: the import gives it to the rule schema. */
  input: RuleInput;
  /** The row's cells, or the line's text as one cell, for the file of rejected rows. */
  cells: readonly string[];
  /** Its priority only stands for its place in the file, and shifts when lines are added. */
  isRankedByPlace?: boolean;
  /** Statistics that the other tool's export carries. */
  hits?: number;
  lastHitAt?: string;
  /** As written. In Waypost's own export, these two identify the stored redirect. */
  id?: string;
  createdAt?: string;
}

/** A line that was meant to redirect, and cannot become a rule. */
export interface ReadRejection {
  kind: 'rejected';
  line: number;
  message: string;
  cells: readonly string[];
}

export interface ReadWarning {
  kind: 'warning';
  line: number;
  message: string;
  remedy?: Remedy;
}

export const INVISIBLE_LEFT_OUT =
  'An invisible character is left out. If it belongs to the URL, write it percent-encoded.';

/** A format that is read from the file's whole text: server files and JSON. */
export interface TextFormat {
  /** Its name in the API's `format` parameter. */
  id: string;
  label: string;
  /** Judges by the start of the text, which may end in the middle of a line. */
  recognizes(start: string): boolean;
  /** Found once in each entry, to count them quickly where a file has room for too many. */
  entryMark?: RegExp;
  /** Lazy, so that the import can let visitors' requests through between items. */
  read(text: string): Iterable<ReadItem>;
}

/** An opened file. */
export interface Reading {
  detected: Detected;
  /** The names of each item's `cells`, such that a file of those rows reads the same way. */
  header: readonly string[];
  /** A slice at a time, so that the import can let visitors' requests through in between. */
  items(): AsyncIterable<ReadItem[]>;
}

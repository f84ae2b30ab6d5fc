import { hasInvisible, trimInvisible } from '@/lib/base/invisible';
import type { Encoding, Separator } from '../common/options';

export interface Row {
  /** Where it starts, as an editor or a spreadsheet counts. */
  line: number;
  /** Trimmed. At least one is not empty. */
  cells: string[];
  /** Why its cells cannot be trusted. */
  problem?: string;
  /** A cell began or ended in a character that cannot be seen, which was trimmed off. */
  hadInvisibleEnd?: boolean;
}

/** Rows of cells, whatever file they come from. */
export interface Table {
  kind: 'csv' | 'tsv' | 'xlsx';
  encoding?: Encoding;
  separator?: Separator;
  sheet?: string;
  sheets?: string[];
  /** The workbook counts its days from 1904, not from 1900. */
  usesDate1904?: boolean;
  /** A slice at a time, without empty rows. Each call starts a new pass. */
  rows(): AsyncIterable<Row[]>;
}

/** Undefined if it is empty. DOS programs end a file with Ctrl-Z. */
export function tidyRow(line: number, written: readonly string[]): Row | undefined {
  const cells = written.map((cell) => trimInvisible(cell));
  if (cells.every((cell) => cell === '' || cell === '\x1a')) return undefined;
  const hadInvisibleEnd = written.some(
    (cell, at) => cells[at] && hasInvisible(cell) && !hasInvisible(cells[at]),
  );
  return hadInvisibleEnd ? { line, cells, hadInvisibleEnd } : { line, cells };
}

export async function firstRows(table: Table, count: number): Promise<Row[]> {
  let rows: Row[] = [];
  for await (const slice of table.rows()) {
    rows = rows.concat(slice);
    if (rows.length >= count) break;
  }
  return rows.slice(0, count);
}

/** Not every `#` starts one: `#^/old#` is a delimited expression, and `#N/A` a failed formula. */
export function isComment({ cells }: Row): boolean {
  const [first = ''] = cells;
  const isMarkdown = first.startsWith('```') || cells.every((cell) => /^(:?---+:?)?$/.test(cell));
  if (isMarkdown) return true;
  return first.startsWith('#') && !/^#[^\s#].*#[a-z]*$/i.test(first) && !isFormulaError(first);
}

export function isFormulaError(cell: string): boolean {
  return /^#(N\/A|NV|(REF|VALUE|NULL|NUM|DIV\/0|SPILL|ERROR|BEZUG|WERT)!|NAME\?)$/.test(cell);
}

export function looksLikeAddress(cell: string): boolean {
  if (/^(\^|\/|https?:\/\/)/i.test(cell)) return true;
  const isLookalike = /^([\d/]+|#?n\/a|(text|image|application)\/\S*)$/i.test(cell);
  return !isLookalike && /^[^\s/@]+(\/\S*|\.[a-z]{2,5})$/i.test(cell);
}

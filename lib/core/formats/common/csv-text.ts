import type { Separator } from './options';

export type CsvCell = string | number | boolean | null | undefined;

/** Makes Excel read the file as UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** With any apostrophes before it, so that guarding a cell can always be undone. */
const FORMULA_START = /^'*\s*[=+\-@]/;
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;

/** One line of CSV, with its line break. No cell of it runs as a formula in a spreadsheet. */
export function csvRow(cells: readonly CsvCell[], separator: Separator = ','): string {
  return `${cells.map(csvCell).join(separator)}\r\n`;
}

/** A whole file that Excel opens correctly. It has no `sep=` line, which makes Excel ignore the mark. */
export function csvFile(rows: readonly (readonly CsvCell[])[], separator?: Separator): string {
  return BYTE_ORDER_MARK + rows.map((cells) => csvRow(cells, separator)).join('');
}

/** Takes off the apostrophe that `csvRow` put before a would-be formula. */
export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}

function csvCell(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

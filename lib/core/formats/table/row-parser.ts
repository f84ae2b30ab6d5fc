import Papa from 'papaparse';
import { WaypostError } from '@/lib/base/errors';
import { withoutFormulaGuard } from '../common/csv-text';
import { tidyRow, type Row } from './table';

const MAX_ROW_LENGTH = 1024 * 1024;
const LINE = /[^\r\n]*(?:\r\n|\n|\r(?!$))/y;
const UNCLOSED_QUOTE =
  'A quotation mark in this row is not closed. Close it, or write it twice ("") inside quotes.';

/**
 * Turns text into rows as it arrives. Papa Parse is given one row at a time, so that each row knows
 * its line, line endings may be mixed, and a stray quotation mark spoils only its own line.
 */
export class RowParser {
  private readonly papa: Papa.Parser;
  private readonly spaceBeforeQuote: RegExp;
  private unfinishedLine = '';
  private line = 1;
  /** The lines since one that left a quotation mark open. */
  private held: string[] = [];
  private heldLength = 0;
  private rows: Row[] = [];

  constructor(separator: string) {
    this.papa = new Papa.Parser({ delimiter: separator, newline: '\n' });
    this.spaceBeforeQuote = new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*")`, 'g');
  }

  /** The rows that this text completes. */
  push(text: string): Row[] {
    const pending = this.unfinishedLine + text;
    let end = (LINE.lastIndex = 0);
    for (let match = LINE.exec(pending); match; match = LINE.exec(pending)) {
      end = LINE.lastIndex;
      this.takeLine(match[0]);
    }
    this.unfinishedLine = pending.slice(end);
    if (this.unfinishedLine.length > MAX_ROW_LENGTH) {
      throw new WaypostError('unreadable', `Line ${this.line} is too long to be a table's row.`);
    }
    return this.rows.splice(0);
  }

  end(): Row[] {
    this.takeLine(this.unfinishedLine);
    this.releaseHeld();
    return this.rows.splice(0);
  }

  private takeLine(text: string): void {
    const togglesQuote = text.includes('"') && text.split('"').length % 2 === 0;
    if (this.held.length === 0) {
      const cells = this.parse(text);
      if (cells || !togglesQuote) return this.addRow(cells, text, 1);
    } else if (togglesQuote) {
      const whole = this.held.join('') + text;
      const cells = this.parse(whole);
      if (cells) return this.addRow(cells, whole, this.takeHeld().length + 1);
      this.releaseHeld();
      return this.takeLine(text);
    }
    this.held.push(text);
    this.heldLength += text.length;
    if (this.heldLength > MAX_ROW_LENGTH) this.releaseHeld();
  }

  /** The open quotation mark was a slip, so each line stands for itself. */
  private releaseHeld(): void {
    for (const text of this.takeHeld()) this.addRow(this.parse(text), text, 1);
  }

  private takeHeld(): string[] {
    this.heldLength = 0;
    return this.held.splice(0);
  }

  private parse(text: string): string[] | undefined {
    const row = text.includes(' "') ? text.replace(this.spaceBeforeQuote, '$1$2') : text;
    const { data, errors } = this.papa.parse(`${row}\n`, 0, true) as Papa.ParseResult<string[]>;
    const isOneRow = data.length > 0 && data.slice(1).every((cells) => cells.join('') === '');
    return errors.length === 0 && isOneRow ? data[0] : undefined;
  }

  private addRow(cells: string[] | undefined, text: string, lineCount: number): void {
    const { line } = this;
    this.line += lineCount;
    if (!cells) return void this.rows.push({ line, cells: [text.trim()], problem: UNCLOSED_QUOTE });
    const row = tidyRow(line, cells.map(withoutFormulaGuard));
    if (row) this.rows.push(row);
  }
}

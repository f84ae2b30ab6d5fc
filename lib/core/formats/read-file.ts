import { WaypostError } from '@/lib/base/errors';
import { withoutInvisible } from '@/lib/base/invisible';
import { checkedItems } from './checked-items';
import { detectColumns, share } from './columns/detect-columns';
import { PLAIN_TABLE, VENDOR_LAYOUTS } from './columns/layouts';
import { MAX_ROWS, tooManyRows } from './common/limits';
import type { ReadOptions } from './common/options';
import type { Reading, TextFormat } from './common/reading';
import { TEXT_COLUMN } from './common/rejected-rows';
import { readText } from './file/encoding';
import { looksLikeJson, strictJson } from './json/lenient-json';
import { waypostJson } from './json/waypost-json';
import { wordpressJson } from './json/wordpress-json';
import { SAMPLE_ROWS, readTable } from './read-table';
import { readWholeText } from './read-text';
import { SERVER_FORMATS } from './servers';
import { openTables } from './table/open-tables';
import { firstRows, isComment, looksLikeAddress, type Row, type Table } from './table/table';

const SCRIPT_START = /^\s*(?:module\.exports\s*=|export default |(?:const|async) \w+\b.*[={]\s*$)/m;
const START_BYTES = 64 * 1024;
/** No smaller text file has room for too many redirects. */
const ROW_COUNT_FROM_BYTES = MAX_ROWS * 6;

const TEXT_FORMATS = [wordpressJson, waypostJson, ...SERVER_FORMATS];
/** Each stands for any table, in whichever layout is detected. */
const TABLE_KINDS = ['csv', 'tsv', 'xlsx'];

/** What `format` can name. */
export const READ_FORMATS = [PLAIN_TABLE, ...VENDOR_LAYOUTS, ...TEXT_FORMATS].map(
  ({ id, label }) => ({ id, label }),
);

/** Opens any list of redirects. A blob can stand for a file on disk, which is then never held whole. */
export async function readFile(file: Blob, options: ReadOptions = {}): Promise<Reading> {
  checkFormatName(options.format);
  const reading = await openReading(file, options);
  return { ...reading, items: () => checkedItems(reading, file, options) };
}

async function openReading(file: Blob, options: ReadOptions): Promise<Reading> {
  const tables = await openTables(file, options);
  const [table] = tables;
  if (table.encoding === undefined) {
    return readTable(await firstWithAddresses(tables), options);
  }

  const start = await readText(file.slice(0, START_BYTES), table.encoding);
  refuseScript(start);
  // JSON may be one long line, which no table's row could be.
  const sample = looksLikeJson(start) ? [] : await firstRows(table, SAMPLE_ROWS);
  const textColumn = sample[0]?.cells.indexOf(TEXT_COLUMN) ?? -1;
  if (textColumn >= 0)
    return openReading(await columnAsText(table, textColumn), { format: options.format });

  const format = chooseTextFormat(start, sample, options);
  if (format) return readWholeText(file, table.encoding, format);
  if (file.size > ROW_COUNT_FROM_BYTES) await checkRowCount(table);
  return readTable(table, options);
}

function refuseScript(start: string): void {
  if (!SCRIPT_START.test(start.slice(0, 4000)) || !/\bdestination['"]?:/.test(start)) return;
  throw new WaypostError(
    'unreadable',
    'This is a script, such as next.config.js, and Waypost runs none. Save the list that redirects() returns as JSON, and bring that.',
  );
}

function checkFormatName(format: string | undefined): void {
  const names = [...TABLE_KINDS, ...READ_FORMATS.map(({ id }) => id)];
  if (format === undefined || names.includes(format)) return;
  throw new WaypostError(
    'invalid',
    `"${format}" is not a format. Use one of: ${names.join(', ')}.`,
  );
}

function chooseTextFormat(
  start: string,
  sample: Row[],
  options: ReadOptions,
): TextFormat | undefined {
  const named = options.format ?? (options.fileName === '_redirects' ? 'netlify' : undefined);
  const isJson = looksLikeJson(start);
  const plainStart = isJson ? strictJson(start) : start;
  const recognized = TEXT_FORMATS.find((format) => format.recognizes(withoutInvisible(plainStart)));
  if (named === 'json' && /^\s*[[{]/.test(plainStart)) return recognized ?? waypostJson;
  if (named === 'netlify' && recognized?.id.startsWith('netlify')) return recognized;
  if (named !== undefined) return TEXT_FORMATS.find(({ id }) => id === named);
  if (isJson) return recognized ?? waypostJson;
  const isToldOfTable = (options.columns ?? options.separator ?? options.headerLine) !== undefined;
  return isToldOfTable || isPlainlyTable(sample) ? undefined : recognized;
}

/** Two addresses with a tab between them would pass for a line of `_redirects` or an nginx map too. */
function isPlainlyTable(sample: Row[]): boolean {
  const { header, roles, body } = detectColumns(sample, {});
  const [source, target] = [roles.indexOf('source'), roles.indexOf('target')];
  if (source < 0 || target < 0) return false;
  if (header && !isComment(header)) return true;
  const isNetlify = body.some(({ cells }) => /:splat\b|\s(\d{3}!|200)$/.test(cells.join(' ')));
  const isSplit = ({ cells }: Row): boolean =>
    /^\S*[^\s;]$/.test(cells[target] ?? '') || /^4\d\d$/.test(cells[roles.indexOf('status')] ?? '');
  return !isNetlify && share(body, isSplit) >= 0.7;
}

/** A workbook may start with a cover sheet, which holds no addresses. */
async function firstWithAddresses(sheets: [Table, ...Table[]]): Promise<Table> {
  for (const sheet of sheets) {
    const sample = await firstRows(sheet, SAMPLE_ROWS);
    if (sample.some(({ cells }) => cells.filter(looksLikeAddress).length > 1)) return sheet;
  }
  return sheets[0];
}

/** The rejected lines of a server file come back in a column of a CSV. */
async function columnAsText(table: Table, column: number): Promise<Blob> {
  const lines: string[] = [];
  for await (const rows of table.rows()) {
    for (const { cells } of rows) lines.push(cells[column] ?? '');
  }
  const entries = lines.slice(1);
  const isJson = entries[0]?.startsWith('{');
  return new Blob([
    isJson ? `{"redirects": [\n${entries.join(',\n')}]}` : `\n${entries.join('\n')}`,
  ]);
}

/** Counting is quick, where checking a million rules only to refuse the file would not be. */
async function checkRowCount(table: Table): Promise<void> {
  let count = 0;
  for await (const rows of table.rows()) {
    count += rows.filter((row) => !isComment(row)).length;
    if (count > MAX_ROWS + SAMPLE_ROWS) throw tooManyRows();
  }
}

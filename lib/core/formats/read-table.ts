import { WaypostError } from '@/lib/base/errors';
import { isDateRole } from './columns/cell-readers';
import { dateOrderOf } from './columns/dates';
import { detectColumns, type Columns } from './columns/detect-columns';
import { PLAIN_TABLE } from './columns/layouts';
import { listsLinks } from './columns/lists-links';
import { readRow, type RowContext } from './columns/read-row';
import type { DateOrder, Detected, Question, ReadOptions } from './common/options';
import type { ReadItem, Reading, ReadWarning } from './common/reading';
import { rolesByName } from './table/header-names';
import { firstRows, isComment, looksLikeAddress, type Row, type Table } from './table/table';

export const SAMPLE_ROWS = 200;
const KIND_LABELS = { csv: 'CSV', tsv: 'Tab-separated', xlsx: 'Excel workbook' };
const LIST_OF_LINKS =
  "This is a crawler's list of links: its Source is the page that holds a link, and its Destination the dead address. As redirects, it would send live pages to dead ones. Import it into the not-found inbox, which suggests a page for each dead address.";
const WITHOUT_TARGETS =
  'This is a list of addresses without targets, such as a report of dead URLs. Import it into the not-found inbox, which suggests a page for each, or add a column that says where each should lead.';

/** Reads a table as redirects, or says why it holds none. */
export async function readTable(table: Table, options: ReadOptions): Promise<Reading> {
  const columns = detectColumns(await firstRows(table, SAMPLE_ROWS), options);
  const detected = describe(table, columns);
  const problem = findColumnProblem(columns, options);
  if (problem !== undefined) throw question('columns', problem, detected);

  const { layout, roles, header, titles } = columns;
  const lastLineAbove = (header ?? titles.at(-1))?.line ?? 0;
  const headerText = header?.cells.join();
  // Files that were joined together repeat their header.
  const isRepeatedHeader = ({ cells }: Row): boolean =>
    cells[0] === header?.cells[0] && cells.join() === headerText;
  async function* dataRows(): AsyncGenerator<Row[]> {
    for await (const rows of table.rows()) {
      yield rows.filter(
        (row) => row.line > lastLineAbove && !isComment(row) && !isRepeatedHeader(row),
      );
    }
  }

  detected.dateOrder = options.dateOrder ?? (await detectDateOrder(dataRows(), columns, detected));
  const context: RowContext = {
    layout,
    roles,
    options,
    dateOrder: detected.dateOrder,
    usesDate1904: table.usesDate1904,
    unquotedSeparator: table.kind === 'csv' ? table.separator : undefined,
  };
  return {
    detected,
    header: roles.map((role, at) =>
      layout === PLAIN_TABLE && role !== 'ignore' ? role : (columns.names[at] ?? ''),
    ),
    async *items(): AsyncGenerator<ReadItem[]> {
      yield leftOutWarnings(table, columns, options);
      for await (const rows of dataRows()) yield rows.flatMap((row) => readRow(row, context));
    },
  };
}

function describe(table: Table, { layout, header, body, roles }: Columns): Detected {
  const { kind, encoding, separator, sheet, sheets } = table;
  return {
    format: layout === PLAIN_TABLE ? kind : layout.id,
    formatLabel: layout === PLAIN_TABLE ? KIND_LABELS[kind] : layout.label,
    encoding,
    separator,
    sheet,
    sheets,
    headerLine: header?.line ?? 0,
    columns: roles.map((role, at) => ({
      name: header?.cells[at] ?? '',
      role,
      examples: body.flatMap(({ cells }) => cells[at]?.slice(0, 200) || []).slice(0, 3),
    })),
  };
}

function findColumnProblem(columns: Columns, options: ReadOptions): string | undefined {
  const { names, roles, body } = columns;
  const count = (role: string): number => roles.filter((one) => one === role).length;
  const isChosen = options.columns !== undefined;
  if (!isChosen && listsLinks(names, body)) return LIST_OF_LINKS;
  const isGoneList =
    count('status') === 1 &&
    (isChosen || names.some((name) => rolesByName(name)?.[0] === 'source'));
  const addressColumns = roles.filter((_role, at) =>
    body.some(({ cells }) => looksLikeAddress(cells[at] ?? '')),
  ).length;
  if (count('source') === 1 && count('target') === 1) return undefined;
  if (count('source') === 1 && count('target') === 0 && isGoneList) {
    if (isChosen || addressColumns < 2) return undefined;
  }
  if (isChosen) return 'Choose one column as the source, and one as the target.';
  if (addressColumns === 0) {
    return 'No addresses were found in this file. A list of redirects has a column of old addresses, such as /old-page, and one of new addresses.';
  }
  if (addressColumns === 1 && body.some(({ cells }) => /\s(\/|https?:)/.test(cells[0] ?? ''))) {
    return 'The old and the new address stand in one cell. Put a comma or a tab between them.';
  }
  return addressColumns === 1
    ? WITHOUT_TARGETS
    : 'It is not clear which column holds the old address and which the new one. Choose the columns, or name them "source" and "target".';
}

/** One date such as 31/01 settles it for the whole file, however far down it stands. */
async function detectDateOrder(
  slices: AsyncIterable<Row[]>,
  { roles }: Columns,
  detected: Detected,
): Promise<DateOrder | undefined> {
  const dateColumns = roles.flatMap((role, at) => (isDateRole(role) ? [at] : []));
  if (dateColumns.length === 0) return undefined;
  let doubt: string | undefined;
  for await (const rows of slices) {
    for (const { line, cells } of rows) {
      for (const at of dateColumns) {
        const order = dateOrderOf(cells[at] ?? '');
        if (order === 'either') doubt ??= `"${cells[at]}" on line ${line}`;
        else if (order !== undefined) return order;
      }
    }
  }
  if (doubt === undefined) return undefined;
  const message = `The date ${doubt} can be read with the day or the month first. Choose the date order (day-first or month-first), or write dates as 2030-01-31.`;
  throw question('dateOrder', message, detected);
}

function leftOutWarnings(table: Table, columns: Columns, options: ReadOptions): ReadWarning[] {
  const { layout, header, titles, body, names, roles } = columns;
  const warning = (line: number, message: string): ReadWarning => ({
    kind: 'warning',
    line,
    message,
  });
  const warnings = titles.map(({ line }) => warning(line, 'This line is taken as a title.'));
  // `old-page,new-page` names its columns as well as any header does.
  const couldBePaths = header?.cells.filter((cell) => /^[a-z\d]+(-[a-z\d]+)+$/.test(cell)).length;
  if (header && options.headerLine === undefined && (couldBePaths ?? 0) > 1) {
    const message =
      'This line is taken as the header. If it is a redirect, start its paths with /.';
    warnings.push(warning(header.line, message));
  }
  const unread = roles.flatMap((role, at) => {
    const name = names[at] ?? '';
    const isKnown = rolesByName(name)?.[0] === 'ignore';
    const isUnread = role === 'ignore' && !isKnown && body.some(({ cells }) => cells[at]);
    return isUnread ? [name ? `"${name}"` : `number ${at + 1}`] : [];
  });
  if (unread.length > 0 && layout === PLAIN_TABLE && !options.columns) {
    const subject = unread.length > 1 ? 'These columns are' : 'This column is';
    const losesStatus =
      !roles.includes('status') && names.some((name) => rolesByName(name)?.[0] === 'status');
    const effect = losesStatus ? ' Every new redirect gets the default status.' : '';
    warnings.push(
      warning(header?.line ?? 1, `${subject} left out: ${unread.join(', ')}.${effect}`),
    );
  }
  if (table.sheets && table.sheets.length > 1 && options.sheet === undefined) {
    warnings.push(
      warning(1, `Only the sheet "${table.sheet}" is read. Import the others in turn.`),
    );
  }
  return warnings;
}

function question(ask: Question['ask'], message: string, detected: Detected): WaypostError {
  const listsDeadUrls = message === LIST_OF_LINKS || message === WITHOUT_TARGETS;
  const context: Question = { ask, detected, listsDeadUrls };
  return new WaypostError('unreadable', message, { context });
}

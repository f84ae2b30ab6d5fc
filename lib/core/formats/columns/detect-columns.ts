import { STATUSES } from '@/lib/core/engine';
import type { ColumnRole, ReadOptions } from '../common/options';
import { roleByVagueName, rolesByName } from '../table/header-names';
import { isComment, looksLikeAddress, type Row } from '../table/table';
import { readStatus, resemblesStatus, squash } from '../table/words';
import { CELL_READERS, isEmptyCell } from './cell-readers';
import { PLAIN_TABLE, VENDOR_LAYOUTS, type Layout } from './layouts';

export interface Columns {
  layout: Layout;
  header?: Row;
  /** Rows above the first redirect of a table without a header. */
  titles: Row[];
  /** The sample's rows of data. */
  body: Row[];
  /** The header's names, or the layout's where the header is missing or translated. */
  names: string[];
  roles: ColumnRole[];
}

/** Tells what each column holds, as far as the first rows show it. Source or target may be missing. */
export function detectColumns(sample: readonly Row[], options: ReadOptions): Columns {
  const header =
    options.headerLine === undefined
      ? findHeader(sample)
      : sample.find(({ line }) => line === options.headerLine);
  const rows = sample.filter((row) => row.line > (header?.line ?? 0) && !isComment(row));
  const titleCount = header ? 0 : rows.findIndex((row) => !isTitle(row));
  const titles = rows.slice(0, Math.max(0, titleCount));
  const body = rows.slice(titles.length);

  const layout = chooseLayout(header, body, options.format);
  const names =
    (header && hasSignature(header, layout) ? undefined : layout.order?.names) ??
    header?.cells ??
    [];
  const width = names.length || usualWidth(body);
  const columns = Array.from({ length: width }, (_, at) => body.map((row) => row.cells[at] ?? ''));
  const roles = options.columns ? [...options.columns] : assignRoles(names, columns, layout);
  while (roles.length < width) roles.push('ignore');
  return { layout, header, titles, body, names, roles };
}

/** The best-named row above the first address; failing that, an unknown header just above it. */
function findHeader(sample: readonly Row[]): Row | undefined {
  const firstData = sample.findIndex(
    (row) => !isComment(row) && !isTitle(row) && row.cells.some(isData),
  );
  const above = sample.slice(0, firstData < 0 ? 30 : firstData);
  const knownNames = (row: Row): number =>
    row.cells.filter((name) => rolesByName(name) ?? roleByVagueName(name)).length;
  // A row of bare paths, such as `old-page,new-page`, can be named as well as the header above it.
  const outranks = (upper: Row, lower: Row): boolean =>
    knownNames(upper) > knownNames(lower) ||
    (knownNames(upper) === knownNames(lower) && knownNames(upper) > 1 && !isComment(upper));
  const best = above
    .filter((row) => knownNames(row) >= (isComment(row) ? 2 : 1))
    .reduce<Row | undefined>((a, b) => (a && outranks(a, b) ? a : b), undefined);
  if (best && (knownNames(best) > 1 || firstData < 0)) return best;
  return above.findLast((row) => firstData >= 0 && !isComment(row) && !isTitle(row)) ?? best;
}

function isData(cell: string): boolean {
  return looksLikeAddress(cell) || /^30\d$/.test(cell);
}

function isTitle({ cells, problem }: Row): boolean {
  const filled = cells.filter(Boolean);
  return !problem && filled.length === 1 && !filled.some(looksLikeAddress);
}

function isTargetName(name: string): boolean {
  return rolesByName(name)?.[0] === 'target';
}

function hasSignature(header: Row, { signatures }: Layout): boolean {
  const names = new Set(header.cells.map(squash));
  return signatures.some((signature) => signature.split(' ').every((name) => names.has(name)));
}

function chooseLayout(header: Row | undefined, body: Row[], format: string | undefined): Layout {
  const chosen = [PLAIN_TABLE, ...VENDOR_LAYOUTS].find(({ id }) => id === format);
  if (chosen) return chosen;
  const signed = header && VENDOR_LAYOUTS.find((layout) => hasSignature(header, layout));
  if (signed) return signed;
  const isInOrder = !header || [-1, 1].includes(header.cells.findIndex(isTargetName));
  const telling = body.filter(({ cells }) => cells[3]);
  const fitting = VENDOR_LAYOUTS.find(
    ({ order }) =>
      order?.header === (header ? 'translated' : 'missing') &&
      isInOrder &&
      share(telling, (row) => order.fits(row.cells)) >= 0.8,
  );
  return fitting ?? PLAIN_TABLE;
}

/** Of the rows that are not shifted by a stray separator: the widest that is at all common. */
function usualWidth(body: readonly Row[]): number {
  const widths = body.map(({ cells }) => cells.findLastIndex(Boolean) + 1).sort((a, b) => a - b);
  const usual = widths[Math.floor((widths.length - 1) * 0.9)] ?? 0;
  const hasStatus = body.some(({ cells }) => /^[34]\d\d$/.test(cells[usual] ?? ''));
  return hasStatus ? usual + 1 : usual;
}

function assignRoles(names: string[], columns: string[][], layout: Layout): ColumnRole[] {
  const roles = columns.map((cells, at) => {
    const name = names[at] ?? '';
    const own = Object.entries(layout.columns ?? {}).find(([key]) => key === squash(name))?.[1];
    const candidates = own ?? rolesByName(name) ?? [];
    // Another tool's ids say nothing about our redirects.
    if (layout !== PLAIN_TABLE && candidates.some(isIdentityRole)) return 'ignore';
    return layout === PLAIN_TABLE && holdsOtherWords(candidates, cells)
      ? undefined
      : bestFit(candidates, cells);
  });
  const unclaimed = (test: (cells: string[], at: number) => boolean): number[] =>
    columns.flatMap((cells, at) => (roles[at] === undefined && test(cells, at) ? [at] : []));
  const claim = (role: ColumnRole, [only, ...others]: number[]): void => {
    if (only !== undefined && others.length === 0 && !roles.includes(role)) roles[only] = role;
  };
  const holdsAddresses = (cells: string[]): boolean =>
    share(cells.filter(Boolean), looksLikeAddress) >= 0.5;

  const addresses = unclaimed(holdsAddresses);
  if (names.length === 0 && addresses.length <= 2) {
    claim('source', addresses.slice(0, 1));
    claim('target', addresses.slice(1));
  }
  for (const role of ['source', 'target'] as const) {
    claim(
      role,
      unclaimed((_cells, at) => roleByVagueName(names[at] ?? '') === role),
    );
  }
  if (roles.includes('target')) claim('source', unclaimed(holdsAddresses));
  // In a short list without a header, one bad cell must not cost the other rows their status.
  const holdsStatuses = (cells: string[], at: number): boolean =>
    share(cells.filter(Boolean), isRedirectStatusCell) >= (names[at] ? 0.8 : 0.5);
  claim('status', unclaimed(holdsStatuses));
  // A second column for one purpose is left out, except that two sources or targets are a question.
  const isFirst = (role: ColumnRole, at: number): boolean =>
    roles.indexOf(role) === at || role === 'source' || role === 'target';
  return roles.map((role, at) => (role && isFirst(role, at) ? role : 'ignore'));
}

function isIdentityRole(role: ColumnRole): boolean {
  return role === 'id' || role === 'createdAt';
}

function isRedirectStatusCell(cell: string): boolean {
  const read = readStatus(cell);
  if (read === undefined) return !looksLikeAddress(cell) && isMisspeltStatus(cell);
  return STATUSES.some((status) => status === read);
}

/** A sentence that holds such a word is a remark. */
function isMisspeltStatus(cell: string): boolean {
  return cell.split(' ').length <= 2 && resemblesStatus(cell);
}

/** A misspelt word counts, so that its row is rejected and does not get the default. */
function isMeantAs(role: ColumnRole, cell: string): boolean {
  if (role === 'ignore') return true;
  const { read, resembles } = CELL_READERS[role];
  return read(cell, {}) !== undefined || (resembles?.(cell) ?? false);
}

/** A "Status" or "Type" column that tracks the work ("done", "to do") says nothing of the redirect. */
function holdsOtherWords(candidates: ColumnRole[], cells: string[]): boolean {
  const isKnown = (cell: string): boolean =>
    /\d/.test(cell) || candidates.some((role) => isMeantAs(role, cell));
  return candidates.length > 1 && cells.some(Boolean) && !cells.some(isKnown);
}

function bestFit(candidates: ColumnRole[], cells: string[]): ColumnRole | undefined {
  if (candidates.length < 2) return candidates[0];
  const fit = (role: ColumnRole): number => {
    if (role === 'ignore') return 0.5;
    const filled = cells.filter((cell) => !isEmptyCell(cell, role));
    if (role === 'status') return share(filled, isRedirectStatusCell);
    return share(filled, (cell) => isMeantAs(role, cell));
  };
  return candidates.reduce((best, role) => (fit(role) > fit(best) ? role : best));
}

export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

import { isEmptyCell } from '../columns/cell-readers';
import type { ColumnRole } from '../common/options';
import { readStatus } from '../table/words';
import { isSlug, isUrlCell, readExpectedStatus } from './test-cells';

/** A URL to test, and what is expected of it. */
export interface ListedTest {
  url: string;
  target?: string;
  status?: number;
  /** Why it is not clear what the row expects. Such a row fails without being tested. */
  problem?: string;
}

/** Where a row has what. -1 for a part that it lacks. */
export type Places = Record<'url' | 'host' | 'target' | 'status', number>;

export function placesByHeader(roles: readonly ColumnRole[]): Places {
  const at = (role: ColumnRole): number => roles.indexOf(role);
  return { url: at('source'), host: at('host'), target: at('target'), status: at('status') };
}

/** Without a header, the first URL is tested, the second is its target, and a status may be anywhere. */
export function placesByContent(cells: readonly string[], statusColumn: number): Places {
  const urls = cells.flatMap((cell, at) => (isUrlCell(cell) ? [at] : []));
  const [first = -1, second] = urls;
  const startsWithPath = second === undefined && isSlug(cells[0] ?? '');
  const url = first < 0 || startsWithPath ? cells.findIndex(Boolean) : first;
  const after = (test: (cell: string, at: number) => unknown): number =>
    cells.findIndex((cell, at) => at > url && test(cell, at));

  const typedTarget = after(isUrlCell);
  const isStatus = (cell: string): boolean => readExpectedStatus(cell) !== undefined;
  const status = [
    // Before the URL, a number is more likely the row's own.
    after((cell) => isStatus(cell) && /\d/.test(cell)),
    after(isStatus),
    cells[statusColumn] && !isUrlCell(cells[statusColumn]) && statusColumn > url
      ? statusColumn
      : -1,
    after((cell) => /^(perm|temp)\S*$/i.test(cell) && typedTarget >= 0),
  ].find((at) => at >= 0);
  const target =
    typedTarget >= 0
      ? typedTarget
      : after((cell, at) => at !== status && at <= url + 2 && /^\S+$/.test(cell));
  return { url, host: -1, target, status: status ?? -1 };
}

export function readTestRow(cells: readonly string[], places: Places): ListedTest {
  const cellAt = (at: number): string => {
    const cell = cells[at] ?? '';
    return isEmptyCell(cell, 'target') ? '' : cell;
  };
  const path = cells[places.url] ?? '';
  const host = cellAt(places.host).replace(/^\*\./, 'www.').replace(/\/$/, '');
  const url = host !== '' && host !== '*' && path.startsWith('/') ? host + path : path;
  const [target, written] = [cellAt(places.target), cellAt(places.status)];
  if (url === '') return { url, target: target || undefined, problem: 'The URL is missing.' };
  // Lists of redirects often have "410" where the target would be.
  if (written === '' && /^[2-5]\d\d$/.test(target)) return { url, status: Number(target) };

  const test = { url, target: target || undefined };
  if (written === '') return test;
  const status = readExpectedStatus(written) ?? (/^ok$/i.test(written) ? 200 : readStatus(written));
  if (status !== undefined) return { ...test, status };
  return { ...test, problem: `"${written.slice(0, 80)}" is not a status. Write one such as 301.` };
}

import type { Header } from '@tanstack/react-table';
import clsx from 'clsx';
import { useRouter } from 'next/navigation';
import { useRef, type MouseEvent, type ReactNode } from 'react';
import { ARIA_SORT, SortButton } from '@/components/ui/sort-button';
import { Table, TableBody, TableHead, Td, Th, Tr } from '@/components/ui/table';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Features, RedirectTable } from './table-features';
import { useRowKeys } from './use-row-keys';
import { useWidth } from './use-width';

const MIN_ADDRESS_WIDTH = 180;

interface RowsProps {
  table: RedirectTable;
  /** All hosts in use, so that the column keeps its width from page to page. */
  hosts: string[];
  isStale: boolean;
}

/** A table where there is room. Below that, each row is a grid of three short lines. */
export function Rows({ table, hosts, isStale }: RowsProps): ReactNode {
  const router = useRouter();
  const body = useRef<HTMLTableSectionElement>(null);
  useRowKeys(body);
  const frame = useRef<HTMLDivElement>(null);
  const room = useWidth(frame);
  const headers = table.getHeaderGroups().flatMap((group) => group.headers);
  const widths = headers.map(({ column }) =>
    column.id === 'host' ? hostWidth(hosts) : column.columnDef.meta?.width,
  );
  const minWidth = widths.reduce<number>((sum, width) => sum + (width ?? MIN_ADDRESS_WIDTH), 0);

  return (
    <div ref={frame}>
      {' '}
      <Table
        label="Redirects"
        fits={room >= minWidth}
        aria-busy={isStale}
        style={{ minWidth }}
        className="table-fixed @max-4xl:block @max-4xl:min-w-0!"
      >
        <TableHead className="sticky top-0 z-10 bg-subtle *:border-b-0 @max-4xl:hidden">
          {headers.map((header, index) => (
            <Heading key={header.id} header={header} width={widths[index]}>
              <table.FlexRender header={header} />
            </Heading>
          ))}
        </TableHead>
        <TableBody
          ref={body}
          className={clsx('transition-opacity @max-4xl:block', isStale && 'opacity-50')}
        >
          {table.getRowModel().rows.map((row) => (
            <Tr
              key={row.id}
              data-selected={row.getIsSelected()}
              onClick={(event) => isOnBareRow(event) && router.push(`/admin/redirects/${row.id}`)}
              className="cursor-pointer grid-cols-[auto_auto_minmax(0,1fr)_auto_auto] gap-y-1 px-3 py-2.5 **:scroll-mt-12 **:scroll-mb-20 @max-4xl:grid"
            >
              {row.getVisibleCells().map((cell) => {
                const { narrow, numeric } = cell.column.columnDef.meta ?? {};
                return (
                  <Td
                    key={cell.id}
                    numeric={numeric}
                    className={clsx(
                      'min-w-0 @max-4xl:h-auto @max-4xl:p-0 @4xl:px-2 @4xl:first:pl-3',
                      narrow ?? '@max-4xl:hidden',
                    )}
                  >
                    <table.FlexRender cell={cell} />
                  </Td>
                );
              })}
            </Tr>
          ))}
        </TableBody>
      </Table>
    </div>
  );
}

interface HeadingProps {
  header: Header<Features, Redirect>;
  width: number | undefined;
  children: ReactNode;
}

function Heading({ header: { column }, width, children }: HeadingProps): ReactNode {
  const { numeric } = column.columnDef.meta ?? {};
  const direction = column.getIsSorted();
  return (
    <Th
      numeric={numeric}
      style={{ width }}
      aria-sort={direction ? ARIA_SORT[direction] : undefined}
      className="shadow-[inset_0_-1px_var(--color-line)] @4xl:px-2 @4xl:first:pl-3"
    >
      {column.getCanSort() ? (
        <SortButton {...{ direction, numeric }} onClick={column.getToggleSortingHandler()}>
          {children}
        </SortButton>
      ) : (
        children
      )}
    </Th>
  );
}

/** Room for the longest host, at about 7 pixels a letter, within bounds. */
function hostWidth(hosts: string[]): number {
  const letters = hosts.reduce((longest, host) => Math.max(longest, host.length), 9);
  return Math.min(letters, 24) * 7 + 24;
}

/** Not on or just beside a control, not in the row's menu, and not the end of selecting text. */
function isOnBareRow({ target, currentTarget }: MouseEvent): boolean {
  if (!(target instanceof Element) || !currentTarget.contains(target)) return false;
  return (
    !target.closest('a, button, td:has(input), td:last-child') && !window.getSelection()?.toString()
  );
}

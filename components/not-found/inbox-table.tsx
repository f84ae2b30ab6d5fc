import clsx from 'clsx';
import { useRef, type ReactNode } from 'react';
import { useCan } from '@/components/shell/actor';
import { Checkbox } from '@/components/ui/checkbox';
import { ARIA_SORT, SortButton } from '@/components/ui/sort-button';
import { Table, TableBody, TableHead, Th } from '@/components/ui/table';
import type { InboxSortField } from '@/lib/features/not-found/inbox-schema';
import { InboxRow } from './inbox-row';
import type { InboxTools } from './inbox-tools';
import type { InboxView } from './use-inbox';
import { useInboxKeys } from './use-inbox-keys';

interface InboxTableProps extends InboxTools {
  view: InboxView;
  isStale: boolean;
}

/** A table where there is room. Below that, each row is a small card. */
export function InboxTable({ view, isStale, ...tools }: InboxTableProps): ReactNode {
  const { shown, selection } = tools;
  const isResolved = shown.filter.state === 'resolved';
  const canAct = useCan()('edit') && !isResolved;
  const body = useRef<HTMLTableSectionElement>(null);
  useInboxKeys(body, tools, canAct);

  const selectedCount = Object.keys(selection.rows).length;
  const isPageSelected = selectedCount === shown.items.length;
  const wholePage = Object.fromEntries(shown.items.map(({ id }) => [id, true as const]));
  return (
    <Table fits label="Dead URLs" aria-busy={isStale} className="table-fixed @max-3xl:block">
      <TableHead className="sticky top-0 z-10 bg-subtle @max-3xl:hidden">
        {canAct && (
          <Th className="w-7 pr-0">
            <Checkbox
              aria-label="Select all on this page"
              checked={isPageSelected}
              indeterminate={selectedCount > 0 && !isPageSelected}
              onChange={() => selection.setRows(isPageSelected ? {} : wholePage)}
            />
          </Th>
        )}
        <Heading view={view} field="path" label="Dead URL" />
        <Heading view={view} field="hits" label="Hits" className="w-20" />
        <Heading view={view} field="lastSeenAt" label="Last seen" className="w-36" />
        {isResolved ? (
          <Th>Answered by</Th>
        ) : (
          <Heading view={view} field="confidence" label="Suggestion" />
        )}
        {canAct && (
          <Th className="w-36">
            <span className="sr-only">Actions</span>
          </Th>
        )}
      </TableHead>
      <TableBody
        ref={body}
        className={clsx('transition-opacity @max-3xl:block', isStale && 'opacity-50')}
      >
        {shown.items.map((item) => (
          <InboxRow key={item.id} {...{ item, canAct, tools }} />
        ))}
      </TableBody>
    </Table>
  );
}

interface HeadingProps {
  view: InboxView;
  field: InboxSortField;
  label: string;
  className?: string;
}

function Heading({ view: { sort, setSort }, field, label, className }: HeadingProps): ReactNode {
  const direction = sort === field ? 'asc' : sort === `-${field}` && 'desc';
  const goesUp = direction ? direction === 'desc' : field === 'path';
  const numeric = field === 'hits';
  return (
    <Th {...{ numeric, className }} aria-sort={direction ? ARIA_SORT[direction] : undefined}>
      <SortButton {...{ direction, numeric }} onClick={() => setSort(goesUp ? field : `-${field}`)}>
        {label}
      </SortButton>
    </Th>
  );
}

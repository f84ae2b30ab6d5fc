import { createColumnHelper } from '@tanstack/react-table';
import { StatusBadge } from '@/components/shared/status-badge';
import { Checkbox } from '@/components/ui/checkbox';
import { Time } from '@/components/ui/time';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { HitsCell, HostCell, QuietText, SourceCell, TargetCell } from './cells';
import { RowActions } from './row-actions';
import type { Features } from './table-features';

const column = createColumnHelper<Features, Redirect>();

export const HIT_COLUMNS = ['hits', 'lastHitAt'];

/** A sortable column's id is the API's name for that order. */
export const COLUMNS = column.columns([
  column.display({
    id: 'select',
    meta: { width: 32, narrow: 'col-1 row-1 @max-4xl:pr-3' },
    header: ({ table }) => (
      <Checkbox
        aria-label="Select all on this page"
        checked={table.getIsAllPageRowsSelected()}
        indeterminate={table.getIsSomePageRowsSelected() && !table.getIsAllPageRowsSelected()}
        onChange={table.getToggleAllPageRowsSelectedHandler()}
      />
    ),
    cell: ({ row }) => (
      <Checkbox
        aria-label={`Select ${row.original.source}`}
        checked={row.getIsSelected()}
        onChange={row.getToggleSelectedHandler()}
      />
    ),
  }),
  column.accessor('host', {
    header: 'Host',
    meta: { narrow: 'col-3 row-3 @max-4xl:pl-3' },
    cell: ({ row }) => <HostCell rule={row.original} />,
  }),
  column.accessor('source', {
    header: 'Source',
    enableHiding: false,
    meta: { narrow: 'col-[2/5] row-1' },
    cell: ({ row }) => <SourceCell rule={row.original} />,
  }),
  column.accessor('target', {
    header: 'Target',
    enableHiding: false,
    meta: { narrow: 'col-[2/5] row-2' },
    cell: ({ row }) => <TargetCell rule={row.original} />,
  }),
  column.accessor('status', {
    header: 'Status',
    meta: { width: 128, narrow: 'col-2 row-3' },
    cell: ({ row }) => <StatusBadge status={row.original.status} />,
  }),
  column.accessor('tags', {
    header: 'Tags',
    enableSorting: false,
    meta: { width: 130 },
    cell: ({ row }) => <QuietText text={row.original.tags.join(', ')} />,
  }),
  column.accessor('hits', {
    header: 'Hits',
    sortDescFirst: true,
    meta: { width: 76, numeric: true, narrow: 'col-[4/6] row-3' },
    cell: ({ row }) => <HitsCell rule={row.original} />,
  }),
  column.accessor('lastHitAt', {
    header: 'Last hit',
    sortDescFirst: true,
    meta: { width: 116 },
    cell: ({ row: { original: rule } }) =>
      rule.lastHitAt ? (
        <Time value={rule.lastHitAt} className="text-muted" />
      ) : (
        rule.countHits && <QuietText text="Never" />
      ),
  }),
  column.accessor('updatedAt', {
    header: 'Updated',
    sortDescFirst: true,
    meta: { width: 116 },
    cell: ({ row }) => <Time value={row.original.updatedAt} className="text-muted" />,
  }),
  column.accessor('updatedBy', {
    header: 'Updated by',
    meta: { width: 130 },
    cell: ({ row }) => <QuietText text={row.original.updatedBy} />,
  }),
  column.display({
    id: 'actions',
    meta: { width: 44, narrow: 'col-5 row-1' },
    header: () => <span className="sr-only">Actions</span>,
    cell: ({ row }) => <RowActions rule={row.original} />,
  }),
]);

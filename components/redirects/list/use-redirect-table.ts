import { functionalUpdate, useTable, type SortingState } from '@tanstack/react-table';
import { useMemo } from 'react';
import { useCan } from '@/components/shell/actor';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { COLUMNS, HIT_COLUMNS } from './columns';
import { features, type RedirectTable } from './table-features';
import { useHiddenColumns } from './use-hidden-columns';
import type { ListState } from './use-list-state';
import type { Selection } from './use-selection';

interface TableInput {
  items: Redirect[];
  state: ListState;
  selection: Selection;
  countsHits: boolean;
}

export function useRedirectTable({
  items,
  state: { sort, setSort },
  selection,
  countsHits,
}: TableInput): RedirectTable {
  const canEdit = useCan()('edit');
  const [hidden, setHidden] = useHiddenColumns();

  const columns = useMemo(() => {
    const unavailable = [...(canEdit ? [] : ['select']), ...(countsHits ? [] : HIT_COLUMNS)];
    return COLUMNS.filter(
      (column) =>
        !unavailable.includes('accessorKey' in column ? column.accessorKey : (column.id ?? '')),
    );
  }, [canEdit, countsHits]);
  const columnVisibility = useMemo(
    () => Object.fromEntries(hidden.map((id) => [id, false])),
    [hidden],
  );
  const sorting = useMemo<SortingState>(
    () => (sort ? [{ id: sort.replace(/^-/, ''), desc: sort.startsWith('-') }] : []),
    [sort],
  );

  return useTable({
    features,
    columns,
    data: items,
    getRowId: (rule) => rule.id,
    manualSorting: true,
    enableMultiSort: false,
    sortDescFirst: false,
    state: { sorting, columnVisibility, rowSelection: selection.rows },
    onRowSelectionChange: selection.setRows,
    onSortingChange(updater) {
      const [order] = functionalUpdate(updater, sorting);
      setSort(order ? `${order.desc ? '-' : ''}${order.id}` : null);
    },
    onColumnVisibilityChange(updater) {
      const visibility = functionalUpdate(updater, columnVisibility);
      setHidden(Object.keys(visibility).filter((id) => !visibility[id]));
    },
  });
}

import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { Menu, MenuCheckbox, MenuLabel, MenuRadioGroup, MenuSeparator } from '@/components/ui/menu';
import type { RedirectTable } from './table-features';
import type { ListState } from './use-list-state';

/** The narrow layout has no headings to sort by, so the usual orders are offered here too. */
const ORDERS = [
  { value: '', label: 'Newest first' },
  { value: '-updatedAt', label: 'Recently updated' },
  { value: 'source', label: 'Source, A to Z' },
];
const HIT_ORDERS = [
  { value: '-hits', label: 'Most hits' },
  { value: '-lastHitAt', label: 'Recently hit' },
];

interface DisplayMenuProps {
  table: RedirectTable;
  state: ListState;
  countsHits: boolean;
}

export function DisplayMenu({ table, state, countsHits }: DisplayMenuProps): ReactNode {
  const columns = table
    .getAllLeafColumns()
    .filter((column) => column.accessorFn && column.getCanHide());
  return (
    <Menu
      trigger={
        <IconButton label="Order and columns" variant="secondary" className="ml-auto">
          <SlidersHorizontal className="text-muted" />
        </IconButton>
      }
    >
      <MenuLabel>Order</MenuLabel>
      <MenuRadioGroup
        value={state.sort ?? ''}
        options={countsHits ? [...ORDERS, ...HIT_ORDERS] : ORDERS}
        onChange={(sort) => state.setSort(sort || null)}
      />
      <MenuSeparator />
      <MenuLabel>Columns</MenuLabel>
      {columns.map((column) => (
        <MenuCheckbox
          key={column.id}
          checked={column.getIsVisible()}
          onChange={(isVisible) => column.toggleVisibility(isVisible)}
        >
          {String(column.columnDef.header)}
        </MenuCheckbox>
      ))}
    </Menu>
  );
}

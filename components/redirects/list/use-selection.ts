import { functionalUpdate, type RowSelectionState, type Updater } from '@tanstack/react-table';
import { useMemo, useState } from 'react';

export interface Selection {
  rows: RowSelectionState;
  /** Every row that matches the filters, on any page. */
  isAllMatching: boolean;
  setRows: (updater: Updater<RowSelectionState>) => void;
  selectAllMatching: () => void;
  clear: () => void;
}

/** Holds only rows in sight, and ends when `view` changes: nobody acts on what they cannot see. */
export function useSelection(items: readonly { id: string }[], view: string): Selection {
  const [chosen, setChosen] = useState<RowSelectionState | 'all'>({});
  const [chosenIn, setChosenIn] = useState(view);
  if (chosenIn !== view) {
    setChosenIn(view);
    setChosen({});
  }

  const rows = useMemo(() => {
    const selected = items.filter(({ id }) => chosen === 'all' || id in chosen);
    return Object.fromEntries(selected.map(({ id }) => [id, true as const]));
  }, [items, chosen]);

  return {
    rows,
    isAllMatching: chosen === 'all',
    setRows: (updater) => setChosen(functionalUpdate(updater, rows)),
    selectAllMatching: () => setChosen('all'),
    clear: () => setChosen({}),
  };
}

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button';
import { formatNumber } from './format';

interface SelectionBarProps {
  selection: { isAllMatching: boolean; selectAllMatching: () => void; clear: () => void };
  /** How many rows are selected, and how many match on all pages. */
  count: number;
  total: number;
  /** The actions, as buttons. */
  children: ReactNode;
}

/** Takes the place of a list's footer while rows are selected. */
export function SelectionBar({ selection, count, total, children }: SelectionBarProps): ReactNode {
  return (
    <div
      role="group"
      aria-label="Selection"
      className="flex w-full flex-wrap items-center justify-between gap-x-4 gap-y-2"
    >
      <div className="flex items-center gap-2">
        <IconButton
          label="Clear the selection"
          size="sm"
          className="-ml-1.5"
          onClick={selection.clear}
        >
          <X />
        </IconButton>
        <p role="status" className="font-medium tabular-nums">
          {selection.isAllMatching && 'All '}
          {formatNumber(count)} selected
        </p>
        {count < total && (
          <button type="button" className="link rounded-xs" onClick={selection.selectAllMatching}>
            Select all {formatNumber(total)} that match
          </button>
        )}
      </div>
      <div className="flex gap-2 max-sm:w-full max-sm:*:flex-1">{children}</div>
    </div>
  );
}

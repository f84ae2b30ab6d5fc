import clsx from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { MouseEventHandler, ReactNode } from 'react';

export const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

interface SortButtonProps {
  /** False while the list is in another order. */
  direction: keyof typeof ARIA_SORT | false;
  numeric?: boolean;
  onClick?: MouseEventHandler;
  children: ReactNode;
}

/** The heading of a column that the list can be sorted by. */
export function SortButton({ direction, numeric, onClick, children }: SortButtonProps): ReactNode {
  const Arrow = direction === 'desc' ? ArrowDown : ArrowUp;
  return (
    <button
      type="button"
      onClick={onClick}
      className={clsx(
        'inline-flex h-6 items-center gap-1 rounded-xs hover:text-ink',
        direction && 'text-ink',
        numeric && 'flex-row-reverse',
      )}
    >
      {children}
      <Arrow className={clsx('size-3', !direction && 'invisible')} />
    </button>
  );
}

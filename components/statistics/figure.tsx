import clsx from 'clsx';
import type { ReactNode } from 'react';

interface FigureProps {
  label: ReactNode;
  /** Stands beside the value, small. */
  note?: ReactNode;
  /** For words rather than a number. */
  small?: boolean;
  className?: string;
  children: ReactNode;
}

/** One labelled value, inside a `dl`. */
export function Figure({ label, note, small, className, children }: FigureProps): ReactNode {
  return (
    <div className={clsx('min-w-0', className)}>
      <dt className="flex items-center gap-1.5 text-muted">{label}</dt>
      <dd className="mt-1 flex min-h-8 flex-wrap items-baseline gap-x-2">
        <span
          className={
            small ? 'leading-8 font-medium' : 'text-base/8 font-semibold tracking-tight sm:text-2xl'
          }
        >
          {children}
        </span>
        {note && <span className="text-xs text-muted">{note}</span>}
      </dd>
    </div>
  );
}

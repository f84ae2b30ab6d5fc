import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

/** Scrolls sideways when it must. Add `table-fixed` for cells that shorten their text. */
export function Table({
  label,
  fits,
  className,
  ...props
}: ComponentProps<'table'> & {
  label: string;
  /** Known to need no sideways scrolling, which would keep a sticky head from sticking. */
  fits?: boolean;
}): ReactNode {
  return (
    <div
      role="group"
      aria-label={`${label}, scrollable`}
      tabIndex={0}
      className={clsx('relative -outline-offset-2', !fits && 'overflow-x-auto')}
    >
      <table aria-label={label} className={clsx('w-full', className)} {...props} />
    </div>
  );
}

/** Holds the Th cells directly. */
export function TableHead({ children, ...props }: ComponentProps<'thead'>): ReactNode {
  return (
    <thead {...props}>
      <tr className="border-b bg-subtle">{children}</tr>
    </thead>
  );
}

export function TableBody({ className, ...props }: ComponentProps<'tbody'>): ReactNode {
  return <tbody className={clsx('divide-y', className)} {...props} />;
}

export function Tr({ className, ...props }: ComponentProps<'tr'>): ReactNode {
  return (
    <tr
      className={clsx(
        'group/row hover:bg-subtle data-[selected=true]:bg-accent-soft/60',
        className,
      )}
      {...props}
    />
  );
}

interface CellLook {
  numeric?: boolean;
}

export function Th({ numeric, className, ...props }: ComponentProps<'th'> & CellLook): ReactNode {
  return (
    <th
      scope="col"
      className={clsx(
        'h-9 px-3 text-xs font-medium whitespace-nowrap text-muted',
        numeric ? 'text-right' : 'text-left',
        className,
      )}
      {...props}
    />
  );
}

export function Td({ numeric, className, ...props }: ComponentProps<'td'> & CellLook): ReactNode {
  return (
    <td
      className={clsx('h-10 px-3 py-1.5', numeric && 'text-right tabular-nums', className)}
      {...props}
    />
  );
}

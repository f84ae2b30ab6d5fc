import clsx from 'clsx';
import type { ReactNode } from 'react';

/** A hint for the eye. Tell screen readers with `aria-keyshortcuts` on the control. */
export function Kbd({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <kbd
      aria-hidden
      className={clsx(
        'inline-flex h-4.5 min-w-4.5 items-center justify-center rounded border border-current/25 px-1 font-sans text-[0.6875rem] font-medium max-sm:hidden',
        className,
      )}
    >
      {children}
    </kbd>
  );
}

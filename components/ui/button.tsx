'use client';

import clsx from 'clsx';
import { LoaderCircle } from 'lucide-react';
import Link from 'next/link';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { Tooltip } from './tooltip';

const VARIANTS = {
  primary: 'bg-accent text-on-accent shadow-xs not-aria-disabled:hover:bg-accent-hover',
  secondary: 'border border-line-strong bg-surface shadow-xs not-aria-disabled:hover:bg-hover',
  ghost: 'text-muted not-aria-disabled:hover:bg-hover not-aria-disabled:hover:text-ink',
  danger:
    'border border-danger/30 bg-danger-soft text-danger not-aria-disabled:hover:border-danger',
};
const SIZES = { sm: 'h-7 gap-1.5 px-2', md: 'h-8 gap-1.5 px-3' };
const ICON_SIZES = { sm: 'size-7', md: 'size-8' };
const BASE =
  'inline-flex shrink-0 items-center justify-center rounded-md text-sm font-medium whitespace-nowrap transition-colors select-none aria-disabled:cursor-not-allowed aria-disabled:opacity-55';

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: ReactNode;
}

interface Availability {
  /** Disables the button and says why. It stays focusable, so that the reason can be read. */
  disabledReason?: string | false | null;
  /** Shows a spinner and ignores clicks. A button that can be busy also ignores a double click's second. */
  busy?: boolean;
}

export type ButtonProps = Omit<ComponentProps<'button'>, 'disabled'> & Look & Availability;

function BareButton({
  disabledReason,
  busy,
  icon,
  hint,
  onClick,
  children,
  ...props
}: ButtonProps & { hint?: string }): ReactNode {
  const isInert = Boolean(disabledReason) || busy === true;
  function click(event: MouseEvent<HTMLButtonElement>): void {
    // By then the work may be done, and another row's button may have moved under the pointer.
    const isRepeat = busy !== undefined && event.detail > 1;
    if (isInert || isRepeat) event.preventDefault();
    else onClick?.(event);
  }
  return (
    <Tooltip content={disabledReason || hint}>
      <button
        type="button"
        aria-disabled={isInert || undefined}
        aria-busy={busy || undefined}
        onClick={click}
        {...props}
      >
        {busy ? <LoaderCircle className="animate-spin" /> : icon}
        {children}
      </button>
    </Tooltip>
  );
}

export function Button({
  variant = 'secondary',
  size = 'md',
  className,
  ...props
}: ButtonProps): ReactNode {
  return (
    <BareButton className={clsx(BASE, VARIANTS[variant], SIZES[size], className)} {...props} />
  );
}

/** The child is the icon; the label is its accessible name and its tooltip. */
export function IconButton({
  label,
  variant = 'ghost',
  size = 'md',
  className,
  children,
  ...props
}: Omit<ButtonProps, 'icon'> & { label: string }): ReactNode {
  return (
    <BareButton
      aria-label={label}
      hint={label}
      icon={children}
      className={clsx(BASE, VARIANTS[variant], ICON_SIZES[size], className)}
      {...props}
    />
  );
}

export function LinkButton({
  variant = 'secondary',
  size = 'md',
  icon,
  disabledReason,
  className,
  children,
  ...props
}: ComponentProps<typeof Link> & Look & Pick<Availability, 'disabledReason'>): ReactNode {
  if (disabledReason) {
    return <Button {...{ variant, size, icon, disabledReason, className }}>{children}</Button>;
  }
  return (
    <Link
      prefetch={false}
      className={clsx(BASE, VARIANTS[variant], SIZES[size], className)}
      {...props}
    >
      {icon}
      {children}
    </Link>
  );
}

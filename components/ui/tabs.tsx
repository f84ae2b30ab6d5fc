'use client';

import clsx from 'clsx';
import { CircleAlert } from 'lucide-react';
import { Tabs as Radix } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';

/** Takes `value` and `onValueChange`, or `defaultValue`. Holds a TabList and TabPanels. */
export function Tabs(props: ComponentProps<typeof Radix.Root>): ReactNode {
  return <Radix.Root {...props} />;
}

export function TabList({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <Radix.List
      aria-label={label}
      className="flex gap-4 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)] sm:gap-5"
    >
      {children}
    </Radix.List>
  );
}

export function Tab({
  value,
  hasError,
  children,
}: {
  value: string;
  hasError?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Radix.Trigger
      value={value}
      className="relative flex h-9 shrink-0 items-center gap-1.5 border-b-2 border-transparent font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent-ink aria-selected:text-ink"
    >
      {children}
      {hasError && (
        <>
          <CircleAlert className="size-3.5 text-danger" />
          <span className="sr-only">(has an error)</span>
        </>
      )}
    </Radix.Trigger>
  );
}

interface TabPanelProps {
  value: string;
  /** Keep the panel's inputs alive while another tab is shown. */
  keepMounted?: boolean;
  className?: string;
  children: ReactNode;
}

export function TabPanel({ keepMounted, className, ...props }: TabPanelProps): ReactNode {
  return (
    <Radix.Content
      forceMount={keepMounted || undefined}
      className={clsx('mt-5 data-[state=inactive]:hidden', className)}
      {...props}
    />
  );
}

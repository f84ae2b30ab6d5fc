'use client';

import clsx from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useFieldControl } from './field';

interface TextLook {
  /** For addresses and code: monospace, and no correction by the browser. */
  mono?: boolean;
}

const VERBATIM = {
  spellCheck: false,
  autoCapitalize: 'off',
  autoCorrect: 'off',
  autoComplete: 'off',
};

export function Input({
  mono,
  className,
  ...props
}: ComponentProps<'input'> & TextLook): ReactNode {
  return (
    <input
      {...useFieldControl()}
      {...(mono && VERBATIM)}
      className={clsx('control', mono && 'font-mono', className)}
      {...props}
    />
  );
}

export function Textarea({
  mono,
  className,
  ...props
}: ComponentProps<'textarea'> & TextLook): ReactNode {
  return (
    <textarea
      rows={3}
      {...useFieldControl()}
      {...(mono && VERBATIM)}
      className={clsx('control py-1.5', mono && 'font-mono', className)}
      {...props}
    />
  );
}

/** The browser's own select, with `option` children. `className` sizes it. */
export function Select({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return (
    <span className={clsx('relative block min-w-0', className)}>
      <select {...useFieldControl()} className="control appearance-none truncate pr-8" {...props} />
      <ChevronDown className="pointer-events-none absolute top-1/2 right-2 -translate-y-1/2 text-muted" />
    </span>
  );
}

'use client';

import clsx from 'clsx';
import type { ReactNode } from 'react';
import { formatExactTime, formatRelativeTime } from './format';
import { useNow } from './use-now';

interface TimeProps {
  /** ISO 8601. */
  value: string;
  /** Show the date and zone, and keep "3 hours ago" for the hover. */
  exact?: boolean;
  className?: string;
}

export function Time({ value, exact = false, className }: TimeProps): ReactNode {
  const now = useNow();
  const wordings =
    now === null ? [value.slice(0, 10)] : [formatRelativeTime(value, now), formatExactTime(value)];
  const [text, title] = exact ? wordings.toReversed() : wordings;
  return (
    <time dateTime={value} title={title} className={clsx(!exact && 'whitespace-nowrap', className)}>
      {text}
    </time>
  );
}

import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Tone } from '@/components/ui/badge';
import type { Status } from '@/lib/core/engine';
import { STATUS_LABELS, describeStatus } from './labels';

const DOT_COLOURS: Record<Tone, string> = {
  neutral: 'bg-control',
  accent: 'bg-accent-ink',
  success: 'bg-success',
  warning: 'bg-warning',
  danger: 'bg-danger',
};

/** A dot, not a filled badge: every row has a status, and fills are kept for what is unusual. */
export function StatusBadge({ status }: { status: Status }): ReactNode {
  const { label, tone } = STATUS_LABELS[status];
  return (
    <span
      title={describeStatus(status)}
      className="inline-flex shrink-0 items-center gap-1.5 align-top font-sans text-sm font-normal whitespace-nowrap text-muted"
    >
      <span className={clsx('size-1.5 rounded-full', DOT_COLOURS[tone])} />
      <span>
        <span className="text-ink tabular-nums">{status}</span> {label}
      </span>
    </span>
  );
}

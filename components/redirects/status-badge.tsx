import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Status } from '@/lib/engine/rule';
import { STATUS_LABELS, describeStatus } from './labels';

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const { label, tone } = STATUS_LABELS[status];
  return (
    <Badge tone={tone} title={describeStatus(status)}>
      <span className="tabular-nums">{status}</span> {label}
    </Badge>
  );
}

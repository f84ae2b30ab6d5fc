import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Delivery } from '@/lib/features/webhooks/schema';

export function DeliveryBadge({ delivery }: { delivery: Delivery }): ReactNode {
  if (delivery.state === 'delivered') return <Badge tone="success">Delivered</Badge>;
  if (delivery.state === 'failed') return <Badge tone="danger">Failed</Badge>;
  return delivery.lastAttemptAt ? <Badge tone="warning">Retrying</Badge> : <Badge>Waiting</Badge>;
}

import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Plan } from '@/lib/features/planner/schema';

const LOOKS = {
  draft: { label: 'Draft', tone: 'neutral' },
  scheduled: { label: 'Scheduled', tone: 'accent' },
  live: { label: 'Live', tone: 'success' },
} as const;

export function PlanStatus({ plan }: { plan: Plan }): ReactNode {
  const { label, tone } = LOOKS[plan.status];
  return <Badge tone={tone}>{label}</Badge>;
}

/** "example.com", or "example.com → example.org" where the host changes. */
export function hostsOf({ oldHost, newOrigin }: Plan): string {
  const { host } = new URL(newOrigin);
  return host === oldHost ? host : `${oldHost} → ${host}`;
}

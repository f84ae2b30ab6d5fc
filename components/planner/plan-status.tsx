import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { isNewHost, type Plan } from '@/lib/features/planner/schema';

const LOOKS = {
  draft: { label: 'Draft', tone: 'neutral' },
  scheduled: { label: 'Scheduled', tone: 'accent' },
  live: { label: 'Live', tone: 'success' },
} as const;

const LAUNCH_CHECK_MS = { least: 1000, most: 10_000 };

/** A launch comes by itself, so a screen that shows a scheduled plan asks again when it is due. */
export function untilNextLaunch(plans: readonly Plan[]): number | false {
  const waits = plans.flatMap(({ status, launchAt }) =>
    status === 'scheduled' && launchAt ? Date.parse(launchAt) - Date.now() : [],
  );
  const { least, most } = LAUNCH_CHECK_MS;
  return waits.length > 0 && Math.max(least, Math.min(most, ...waits));
}

export function PlanStatus({ plan }: { plan: Plan }): ReactNode {
  const { label, tone } = LOOKS[plan.status];
  return <Badge tone={tone}>{label}</Badge>;
}

/** "example.com", or "example.com → example.org" where the host changes. */
export function hostsOf(plan: Plan): string {
  const { host } = new URL(plan.newOrigin);
  return isNewHost(plan, plan.oldHost) ? host : `${plan.oldHost} → ${host}`;
}

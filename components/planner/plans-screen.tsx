'use client';

import { useQuery } from '@tanstack/react-query';
import { Plus, Rocket } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useCan } from '@/components/shell/actor';
import { LinkButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { formatNumber } from '@/components/ui/format';
import { PageHeader } from '@/components/ui/page-header';
import { SkeletonRows } from '@/components/ui/skeleton';
import { Table, TableBody, TableHead, Td, Th, Tr } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Plan } from '@/lib/features/planner/schema';
import { PlanStatus, hostsOf, untilNextLaunch } from './plan-status';

export function PlansScreen(): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: ['plans'],
    queryFn: ({ signal }) => api.get('/plans', { signal }),
    refetchInterval: ({ state }) => untilNextLaunch(state.data?.items ?? []),
  });
  const newPlan = useCan()('edit') && (
    <LinkButton href="/admin/plans/new" variant="primary" icon={<Plus />}>
      New plan
    </LinkButton>
  );

  function renderPlans(): ReactNode {
    if (error) return <ErrorState error={error} onRetry={refetch} />;
    if (!data) return <SkeletonRows count={3} />;
    if (data.items.length > 0) return <PlanTable plans={data.items} />;
    return (
      <EmptyState
        icon={<Rocket />}
        title="No plans yet"
        description="Give the old URLs and the new ones. Waypost matches them, you decide the rest, and the redirects start when the new site does."
      >
        {newPlan}
      </EmptyState>
    );
  }

  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Planner"
        description="Plan where each old URL goes, before the new site starts."
        actions={data?.items.length !== 0 && newPlan}
      />
      <Card flush>{renderPlans()}</Card>
    </div>
  );
}

function PlanTable({ plans }: { plans: Plan[] }): ReactNode {
  return (
    <Table label="Plans">
      <TableHead>
        <Th>Plan</Th>
        <Th>Status</Th>
        <Th numeric className="max-sm:hidden">
          Old URLs
        </Th>
        <Th numeric>Undecided</Th>
        <Th className="max-sm:hidden">Edited</Th>
      </TableHead>
      <TableBody>
        {plans.map((plan) => (
          <Tr key={plan.id}>
            <Td className="wrap-anywhere">
              <Link
                href={`/admin/plans/${plan.id}`}
                prefetch={false}
                className="font-medium hover:underline"
              >
                {plan.name}
              </Link>
              <p className="text-xs text-muted">{hostsOf(plan)}</p>
            </Td>
            <Td>
              <PlanStatus plan={plan} />
            </Td>
            <Td numeric className="max-sm:hidden">
              {formatNumber(plan.counts.all)}
            </Td>
            <Td numeric>{formatNumber(plan.counts.undecided)}</Td>
            <Td className="text-muted max-sm:hidden">
              <Time value={plan.updatedAt} />
            </Td>
          </Tr>
        ))}
      </TableBody>
    </Table>
  );
}

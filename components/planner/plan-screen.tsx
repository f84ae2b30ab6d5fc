'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/empty-state';
import { formatNumber } from '@/components/ui/format';
import { PageHeader } from '@/components/ui/page-header';
import { SkeletonRows } from '@/components/ui/skeleton';
import { Tab, TabList, TabPanel, Tabs } from '@/components/ui/tabs';
import { countOf } from '@/lib/base/count-of';
import { STATE_LABELS } from '@/lib/features/planner/schema';
import { LeftOutNote } from './left-out-note';
import { PlanActions } from './plan-actions';
import { PlanProgress } from './plan-progress';
import { PlanStatus, hostsOf, untilNextLaunch } from './plan-status';
import { RowList } from './row-list';
import { SectionList } from './section-list';
import { TABS, usePlanView, type PlanTab } from './use-plan-view';

const TAB_LABELS: Record<PlanTab, string> = {
  ...STATE_LABELS,
  all: 'All',
  sections: 'Sections',
  problems: 'Problems',
};
const TAB_TONES: Partial<Record<PlanTab, 'warning' | 'danger'>> = {
  undecided: 'warning',
  problems: 'danger',
};

export function PlanScreen({ id }: { id: string }): ReactNode {
  const [{ tab }, setView] = usePlanView();
  const {
    data: plan,
    error,
    refetch,
  } = useQuery({
    queryKey: ['plans', id],
    queryFn: ({ signal }) => api.get('/plans/{id}', { id, signal }),
    refetchInterval: ({ state }) => untilNextLaunch(state.data ? [state.data] : []),
  });
  if (!plan && !error) return <SkeletonRows />;
  if (!plan) {
    return (
      <ErrorState error={error} onRetry={refetch}>
        <LinkButton href="/admin/plans">Back to the plans</LinkButton>
      </ErrorState>
    );
  }
  const tabs = TABS.filter((name) => name !== 'problems' || plan.counts[name] > 0 || name === tab);
  return (
    <div className="max-w-6xl">
      <PageHeader
        title={plan.name}
        meta={<PlanStatus plan={plan} />}
        back={{ href: '/admin/plans', label: 'Planner' }}
        description={`${hostsOf(plan)} · ${countOf(plan.counts.all, 'old URL')} · ${countOf(plan.newCount, 'new URL')}`}
        actions={<PlanActions plan={plan} />}
      />
      <PlanProgress plan={plan} />
      <Tabs
        className="mt-4 *:[[role=tablist]]:flex-wrap *:[[role=tablist]]:gap-y-0"
        value={tab}
        onValueChange={(value) => setView({ tab: value as PlanTab })}
      >
        <TabList label="Old URLs by outcome">
          {tabs.map((name) => (
            <Tab key={name} value={name}>
              {TAB_LABELS[name]}{' '}
              {name !== 'sections' && (
                <Badge tone={plan.counts[name] > 0 ? TAB_TONES[name] : 'neutral'}>
                  {formatNumber(plan.counts[name])}
                </Badge>
              )}
            </Tab>
          ))}
        </TabList>
        <TabPanel value={tab} className="mt-3!">
          {tab === 'sections' ? (
            <SectionList plan={plan} />
          ) : (
            <RowList key={tab} plan={plan} state={tab} />
          )}
        </TabPanel>
      </Tabs>
      <LeftOutNote leftOut={plan.leftOut} />
    </div>
  );
}

'use client';

import { parseAsNumberLiteral, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { useSettings } from '@/components/api/use-settings';
import { CountingOff } from '@/components/statistics/counting-off';
import { DEFAULT_PERIOD, PERIODS, PeriodSelect } from '@/components/statistics/period-select';
import { ErrorState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Skeleton } from '@/components/ui/skeleton';
import { DeadUrls } from './dead-urls';
import { Inventory } from './inventory';
import { Problems } from './problems';
import { TopRedirects } from './top-redirects';
import { TrafficCard } from './traffic-card';
import { useCounts, useTraffic, type RedirectCounts } from './use-figures';
import { Welcome } from './welcome';

const PERIOD_PARSER = parseAsNumberLiteral(PERIODS).withDefault(DEFAULT_PERIOD);

export function Dashboard(): ReactNode {
  const [days, setDays] = useQueryState('days', PERIOD_PARSER);
  const settings = useSettings();
  const counts = useCounts();
  if (counts.data?.total === 0) return <Welcome />;

  const failed = [settings, counts].find((query) => query.isLoadingError);
  const isCounting = settings.data?.countHits === true;
  return (
    <div className="max-w-6xl">
      <PageHeader
        title="Dashboard"
        actions={
          isCounting && <PeriodSelect value={days} onChange={(days) => void setDays(days)} />
        }
      />
      {failed ? (
        <ErrorState error={failed.error} onRetry={failed.refetch} />
      ) : !settings.data || !counts.data ? (
        <Skeleton className="h-88" />
      ) : isCounting ? (
        <WithHits days={days} counts={counts.data} />
      ) : (
        <WithoutHits counts={counts.data} />
      )}
    </div>
  );
}

function WithHits({ days, counts }: { days: number; counts: RedirectCounts }): ReactNode {
  const traffic = useTraffic(days);
  return (
    <div className="space-y-6">
      <TrafficCard traffic={traffic} />
      <div className="grid items-start gap-6 md:grid-cols-5">
        {!traffic.isLoadingError && <TopRedirects traffic={traffic} className="md:col-span-3" />}
        <div className="min-w-0 space-y-6 md:col-span-2">
          <Problems counts={counts} />
          <DeadUrls />
          <Inventory counts={counts} isCounting />
        </div>
      </div>
    </div>
  );
}

function WithoutHits({ counts }: { counts: RedirectCounts }): ReactNode {
  return (
    <div className="space-y-6">
      <CountingOff />
      <div className="grid items-start gap-6 md:grid-cols-2">
        <Problems counts={counts} />
        <Inventory counts={counts} isCounting={false} />
        <DeadUrls />
      </div>
    </div>
  );
}

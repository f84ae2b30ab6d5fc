'use client';

import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import type { ResultOf } from '@/components/api/route-types';
import { useSettings } from '@/components/api/use-settings';
import { Callout } from '@/components/ui/callout';
import { ErrorState } from '@/components/ui/empty-state';
import { formatNumber } from '@/components/ui/format';
import { Skeleton } from '@/components/ui/skeleton';
import { Time } from '@/components/ui/time';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { CountingOff } from './counting-off';
import { Figure } from './figure';
import { HitsChart } from './hits-chart';
import { DEFAULT_PERIOD, PeriodSelect, type PeriodDays } from './period-select';
import { ResetHitsButton } from './reset-hits-button';
import { SERIES, Swatch } from './series';
import { useStatistics } from './use-statistics';

/** One redirect's hits. It submits nothing, so it can stand inside a form. */
export function RuleStatistics({ redirect }: { redirect: Redirect }): ReactNode {
  const settings = useSettings();
  if (settings.isPending) return <Skeleton className="h-72" />;
  if (settings.data?.countHits === false) return <CountingOff />;
  return <CountedHits key={redirect.id} redirect={redirect} />;
}

function CountedHits({ redirect }: { redirect: Redirect }): ReactNode {
  const [days, setDays] = useState<PeriodDays>(DEFAULT_PERIOD);
  const statistics = useStatistics(['redirect', redirect.id, days], (signal) =>
    api.get('/redirects/{id}/statistics', { id: redirect.id, query: { days }, signal }),
  );
  const { hits, lastHitAt } = statistics.data ?? redirect;
  return (
    <div className="space-y-4">
      {!redirect.countHits && <Callout>This redirect does not count its hits.</Callout>}
      <div className="flex flex-wrap items-start justify-between gap-4">
        <dl className="flex flex-wrap gap-x-8 gap-y-3">
          <Figure label="All hits">{formatNumber(hits)}</Figure>
          <Figure label="Last hit" small>
            {lastHitAt === null ? 'Never' : <Time value={lastHitAt} />}
          </Figure>
          <Figure label="Created" small>
            <Time value={redirect.createdAt} />
          </Figure>
        </dl>
        <ResetHitsButton id={redirect.id} hits={hits} />
      </div>
      <div className="flex flex-wrap items-center justify-between gap-2 border-t pt-4">
        {statistics.data ? <Legend hits={statistics.data} /> : <Skeleton className="h-5 w-40" />}
        <PeriodSelect value={days} onChange={setDays} />
      </div>
      {statistics.data && (
        <HitsChart
          days={statistics.data.days}
          className={clsx('h-44', statistics.isPlaceholderData && 'opacity-60')}
        />
      )}
      {statistics.isPending && <Skeleton className="h-44" />}
      {statistics.isLoadingError && (
        <ErrorState error={statistics.error} onRetry={statistics.refetch} />
      )}
    </div>
  );
}

function Legend({ hits }: { hits: ResultOf<'GET', '/redirects/{id}/statistics'> }): ReactNode {
  return (
    <ul className="flex gap-4">
      {SERIES.map(({ key, label, colour }) => (
        <li key={key} className="flex items-center gap-1.5">
          <Swatch colour={colour} />
          <span className="text-muted">{label}</span>{' '}
          <span className="font-medium tabular-nums">{formatNumber(hits[key])}</span>
        </li>
      ))}
    </ul>
  );
}

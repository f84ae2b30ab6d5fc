import type { UseQueryResult } from '@tanstack/react-query';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Figure } from '@/components/statistics/figure';
import { HitsChart } from '@/components/statistics/hits-chart';
import { SERIES, Swatch } from '@/components/statistics/series';
import { Card } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/empty-state';
import { formatNumber } from '@/components/ui/format';
import { Skeleton } from '@/components/ui/skeleton';
import type { Traffic } from './use-figures';

const PERCENT = new Intl.NumberFormat('en', { style: 'percent' });
const CELL = 'px-3 py-3 sm:px-5 sm:py-4';

export function TrafficCard({ traffic }: { traffic: UseQueryResult<Traffic> }): ReactNode {
  if (traffic.isLoadingError) {
    return (
      <Card>
        <ErrorState
          title="The hits could not be loaded"
          error={traffic.error}
          onRetry={traffic.refetch}
        />
      </Card>
    );
  }
  const { data, isPlaceholderData } = traffic;
  if (!data) return <Skeleton className="h-88" />;

  const total = data.people + data.crawlers;
  return (
    <Card flush role="region" aria-label="Hits" className={clsx(isPlaceholderData && 'opacity-60')}>
      <dl className="grid grid-cols-3 divide-x border-b">
        <Figure label="Hits" className={CELL}>
          {formatNumber(total)}
        </Figure>
        {SERIES.map(({ key, label, colour }) => (
          <Figure
            key={key}
            className={CELL}
            note={total > 0 && PERCENT.format(data[key] / total)}
            label={
              <>
                <Swatch colour={colour} />
                {label}
              </>
            }
          >
            {formatNumber(data[key])}
          </Figure>
        ))}
      </dl>
      <div className="p-3 sm:p-5">
        <HitsChart days={data.days} className="h-44 sm:h-56" />
      </div>
    </Card>
  );
}

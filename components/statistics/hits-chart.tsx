'use client';

import clsx from 'clsx';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { formatNumber } from '@/components/ui/format';
import { Skeleton } from '@/components/ui/skeleton';
import type { DayOfHits } from '@/lib/core/model/hits';
import { longDay } from './series';

const DayBars = dynamic(() => import('./day-bars').then((module) => module.DayBars), {
  ssr: false,
  loading: () => <Skeleton className="h-full" />,
});

interface HitsChartProps {
  days: DayOfHits[];
  /** Gives it its height. */
  className: string;
}

export function HitsChart({ days, className }: HitsChartProps): ReactNode {
  const daysWithHits = days.filter(({ people, crawlers }) => people + crawlers > 0);
  if (daysWithHits.length === 0) {
    return (
      <div
        className={clsx(
          'grid place-content-center rounded-md bg-subtle p-4 text-center',
          className,
        )}
      >
        <p className="font-medium">No hits in the last {days.length} days</p>
        <p className="text-muted">Each visit that a redirect answers shows up here.</p>
      </div>
    );
  }
  return (
    <div className={clsx('relative', className)}>
      <DayBars days={days} />
      <DayTable days={daysWithHits} />
    </div>
  );
}

/** The same figures, for screen readers. */
function DayTable({ days }: { days: DayOfHits[] }): ReactNode {
  return (
    <div className="sr-only">
      <table>
        <caption>Days with hits</caption>
        <thead>
          <tr>
            <th scope="col">Day (UTC)</th>
            <th scope="col">People</th>
            <th scope="col">Crawlers</th>
          </tr>
        </thead>
        <tbody>
          {days.map(({ day, people, crawlers }) => (
            <tr key={day}>
              <th scope="row">{longDay(day)}</th>
              <td>{formatNumber(people)}</td>
              <td>{formatNumber(crawlers)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

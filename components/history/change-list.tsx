'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Card } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/empty-state';
import { Pagination } from '@/components/ui/pagination';
import { SkeletonRows } from '@/components/ui/skeleton';
import type { ChangesQuery, HistoryChange } from '@/lib/features/history/schema';
import { ChangeRow } from './change-row';

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full' });

interface ChangeListProps {
  query: ChangesQuery;
  onPageChange: (page: number) => void;
  /** Shown where there is no change to list. */
  empty: ReactNode;
}

export function ChangeList({ query, onPageChange, empty }: ChangeListProps): ReactNode {
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: ['changes', query],
    queryFn: ({ signal }) => api.get('/changes', { query, signal }),
    placeholderData: keepPreviousData,
  });
  if (error) return <ErrorState error={error} onRetry={refetch} />;
  if (!data) return <SkeletonRows count={4} />;
  if (data.items.length === 0) return <Card flush>{empty}</Card>;
  return (
    <Card flush aria-busy={isPlaceholderData}>
      <div className={clsx('divide-y', isPlaceholderData && 'opacity-60')}>
        {byDay(data.items).map(([day, changes]) => (
          <div key={day}>
            <p className="border-b bg-subtle px-3 py-1.5 text-xs font-medium text-muted sm:px-4">
              {day}
            </p>
            <ol aria-label={`Changes on ${day}`} className="divide-y">
              {changes.map((change) => (
                <ChangeRow key={change.id} change={change} isOfRule={query.ruleId !== undefined} />
              ))}
            </ol>
          </div>
        ))}
      </div>
      {data.total > query.pageSize && (
        <div className="border-t px-3 py-2 sm:px-4">
          <Pagination
            page={query.page}
            pageSize={query.pageSize}
            total={data.total}
            onPageChange={onPageChange}
          />
        </div>
      )}
    </Card>
  );
}

function byDay(changes: HistoryChange[]): [string, HistoryChange[]][] {
  const days = new Map<string, HistoryChange[]>();
  for (const change of changes) {
    const day = DAY.format(new Date(change.createdAt));
    days.set(day, [...(days.get(day) ?? []), change]);
  }
  return [...days];
}

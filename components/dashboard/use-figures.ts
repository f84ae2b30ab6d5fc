import type { UseQueryResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { ResultOf } from '@/components/api/route-types';
import { useStatistics } from '@/components/statistics/use-statistics';

export type RedirectCounts = ResultOf<'GET', '/statistics/counts'>;
export type Traffic = ResultOf<'GET', '/statistics/traffic'>;
export type TopRedirect = Traffic['top'][number];

export function useCounts(): UseQueryResult<RedirectCounts> {
  return useStatistics(['counts'], (signal) => api.get('/statistics/counts', { signal }));
}

export function useTraffic(days: number): UseQueryResult<Traffic> {
  return useStatistics(['traffic', days], (signal) =>
    api.get('/statistics/traffic', { query: { days }, signal }),
  );
}

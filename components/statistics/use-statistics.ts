import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, type Query } from '@/components/api/client';

const REFRESH_MS = 30_000;

/** Figures that refresh by themselves. The old ones stay while another period loads. */
export function useStatistics<Figures>(path: string, query?: Query): UseQueryResult<Figures> {
  return useQuery({
    queryKey: ['statistics', path, query],
    queryFn: ({ signal }) => api<Figures>(path, { query, signal }),
    placeholderData: keepPreviousData,
    refetchInterval: REFRESH_MS,
  });
}

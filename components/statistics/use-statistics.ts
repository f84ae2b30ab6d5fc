import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';

const REFRESH_MS = 30_000;

/** Figures that refresh by themselves. The old ones stay while another period loads. */
export function useStatistics<Figures>(
  key: unknown[],
  load: (signal: AbortSignal) => Promise<Figures>,
): UseQueryResult<Figures> {
  return useQuery({
    queryKey: ['statistics', ...key],
    queryFn: ({ signal }) => load(signal),
    placeholderData: keepPreviousData,
    refetchInterval: REFRESH_MS,
  });
}

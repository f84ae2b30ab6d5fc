import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';

/** What a change would do. It runs anew only when `inputs` change, since it is as costly as the change. */
export function useDryRun<Report>(
  inputs: unknown,
  run: (() => Promise<Report>) | null,
): UseQueryResult<Report> {
  return useQuery({
    queryKey: ['dry-run', inputs],
    queryFn: () => run?.() ?? Promise.reject(new Error('There is nothing to try yet.')),
    enabled: run !== null,
    placeholderData: run ? keepPreviousData : undefined,
    staleTime: 'static',
    gcTime: 0,
  });
}

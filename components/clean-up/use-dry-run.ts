import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';
import type { CleanUpResult } from '@/lib/features/clean-up/schema';

/** What the criteria would delete. */
export function useDryRun(
  criteria: Criteria | undefined,
  isPaused = false,
): UseQueryResult<CleanUpResult> {
  return useQuery({
    queryKey: ['clean-up', criteria],
    queryFn: ({ signal }) => api.post('/cleanup', { body: { ...criteria, dryRun: true }, signal }),
    enabled: criteria !== undefined && !isPaused,
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
}

import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Settings } from '@/lib/core/model/settings';
import { api } from './client';

export function useSettings(): UseQueryResult<Settings> {
  return useQuery({
    queryKey: ['settings'],
    queryFn: ({ signal }) => api.get('/settings', { signal }),
    staleTime: 30_000,
  });
}

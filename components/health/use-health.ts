import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { Health } from '@/lib/features/health/schema';

export function useHealth(): UseQueryResult<Health> {
  return useQuery({
    queryKey: ['integrity'],
    queryFn: ({ signal }) => api.get('/integrity', { signal }),
  });
}

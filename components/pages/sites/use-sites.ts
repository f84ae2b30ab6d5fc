import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { Site } from '@/lib/core/model/content-schema';

export function useSites(): UseQueryResult<Site[]> {
  return useQuery({
    queryKey: ['sites'],
    queryFn: async ({ signal }) => (await api.get('/sites', { signal })).items,
  });
}

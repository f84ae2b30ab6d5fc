import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { Site } from '@/lib/content/schema';

export function useSites(): UseQueryResult<Site[]> {
  return useQuery({
    queryKey: ['sites'],
    queryFn: async ({ signal }) => (await api<{ items: Site[] }>('/sites', { signal })).items,
  });
}

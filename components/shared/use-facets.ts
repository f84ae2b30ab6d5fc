import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { Facets } from '@/lib/features/redirects/list-facets';

/** The hosts and tags in use, and the number of redirects, as far as this person may see them. */
export function useFacets(): UseQueryResult<Facets> {
  return useQuery({
    queryKey: ['redirects', 'facets'],
    queryFn: ({ signal }) => api<Facets>('/redirects/facets', { signal }),
  });
}

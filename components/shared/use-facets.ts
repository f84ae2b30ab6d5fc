import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { ResultOf } from '@/components/api/route-types';

export type Facets = ResultOf<'GET', '/redirects/facets'>;

/** The hosts and tags in use, and the number of redirects, as far as this person may see them. */
export function useFacets(): UseQueryResult<Facets> {
  return useQuery({
    queryKey: ['redirects', 'facets'],
    queryFn: ({ signal }) => api.get('/redirects/facets', { signal }),
  });
}

import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { Redirect } from '@/lib/core/model/rule-fields';

/** Each screen fetches its own copy, so that a form never starts from what an earlier one saw. */
export function useRedirect(id: string | null, screen: 'view' | 'form'): UseQueryResult<Redirect> {
  return useQuery({
    queryKey: ['redirects', screen, id],
    queryFn: ({ signal }) => api.get('/redirects/{id}', { id: id ?? '', signal }),
    enabled: id !== null,
    gcTime: 0,
  });
}

import {
  keepPreviousData,
  useInfiniteQuery,
  useQuery,
  type InfiniteData,
  type UseInfiniteQueryResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { PageDetails, PageQuery, TreeItem } from '@/lib/features/pages/schema';

export const BATCH_SIZE = 100;

export type PageFilter = Omit<PageQuery, 'page' | 'pageSize'>;

interface Batch {
  items: TreeItem[];
  total: number;
}

/** One level of a tree, or what a search finds, a batch at a time. */
export function usePages(filter: PageFilter): UseInfiniteQueryResult<InfiniteData<Batch>> {
  return useInfiniteQuery({
    queryKey: ['pages', 'list', filter],
    queryFn: ({ pageParam: page, signal }) =>
      api.get('/pages', { query: { ...filter, page, pageSize: BATCH_SIZE }, signal }),
    initialPageParam: 1,
    getNextPageParam: ({ total }, _batches, page) => (page * BATCH_SIZE < total ? page + 1 : null),
    placeholderData: keepPreviousData,
  });
}

/** Never refreshed unasked: a save is checked against the version that the editor has seen. */
export function usePage(id: string | null): UseQueryResult<PageDetails> {
  return useQuery({
    queryKey: ['pages', 'details', id],
    queryFn: ({ signal }) => api.get('/pages/{id}', { id: id ?? '', signal }),
    enabled: id !== null,
    gcTime: 0,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
}

import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { ListState } from './use-list-state';

/** After rows have gone, or by an old link, the page may lie past the end. This turns back. */
export function usePageInRange(
  { data, isPlaceholderData, isFetching }: UseQueryResult<{ total: number }>,
  state: Pick<ListState, 'page' | 'pageSize' | 'setPage'>,
): void {
  const lastPage =
    data && !isPlaceholderData && !isFetching
      ? Math.max(1, Math.ceil(data.total / state.pageSize))
      : Infinity;
  useEffect(() => {
    if (state.page > lastPage) state.setPage(lastPage, 'replace');
  }, [state, lastPage]);
}

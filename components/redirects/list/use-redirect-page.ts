import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { api } from '@/components/api/client';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { RedirectFilter } from '@/lib/features/redirects/filter-schema';
import type { ListState } from './use-list-state';

const TYPING_PAUSE_MS = 200;

export interface RedirectPage {
  items: Redirect[];
  total: number;
  /** What these rows answer. While the next ones load, the address bar is already ahead of it. */
  filter: RedirectFilter;
  page: number;
}

export function useRedirectPage({
  filter: typedFilter,
  sort,
  page,
  pageSize,
}: ListState): UseQueryResult<RedirectPage> {
  const filter = { ...typedFilter, q: useSettledText(typedFilter.q?.trim() || undefined) };
  const query = { ...filter, sort, page, pageSize };
  return useQuery({
    queryKey: ['redirects', 'list', query],
    async queryFn({ signal }) {
      const rows = await api.get('/redirects', { query, signal });
      return { ...rows, filter, page };
    },
    placeholderData: keepPreviousData,
  });
}

/** Follows the text once typing pauses, and at once when it is cleared. */
export function useSettledText(text: string | undefined): string | undefined {
  const [settled, setSettled] = useState(text);
  if (text === undefined && settled !== undefined) setSettled(undefined);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createParser, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { api } from '@/components/api/client';
import { PAGING_PARSERS, type ListState } from '@/components/redirects/list/use-list-state';
import { useSettledText } from '@/components/redirects/list/use-redirect-page';
import {
  INBOX_SORTS,
  INBOX_STATES,
  type InboxState,
  type NotFoundFilter,
  type NotFoundList,
} from '@/lib/features/not-found/inbox-schema';

const parseAsConfidence = createParser({
  parse: (text) => (text !== '' && Number(text) >= 0 && Number(text) <= 1 ? Number(text) : null),
  serialize: String,
});

/** Named as in the API, so that the address bar's query also works there. */
const FILTER_PARSERS = { q: parseAsString, host: parseAsString, minConfidence: parseAsConfidence };
const PARSERS = {
  ...FILTER_PARSERS,
  state: parseAsStringLiteral(INBOX_STATES).withDefault('open'),
  sort: parseAsStringLiteral(INBOX_SORTS).withDefault('-hits'),
  ...PAGING_PARSERS,
};

export type InboxFilterName = keyof typeof FILTER_PARSERS;
type InboxSort = (typeof INBOX_SORTS)[number];

export interface InboxView extends Pick<
  ListState,
  'page' | 'pageSize' | 'setPage' | 'setPageSize' | 'clearFilters'
> {
  state: InboxState;
  sort: InboxSort;
  /** Only the filters that are set. */
  filter: Omit<NotFoundFilter, 'state'>;
  setFilter: (name: InboxFilterName, text: string | null) => void;
  setState: (state: InboxState) => void;
  setSort: (sort: InboxSort) => void;
}

/** The inbox's tab, filters, order and page, kept in the address bar. */
export function useInboxView(): InboxView {
  const [{ q, host, minConfidence, ...view }, set] = useQueryStates(PARSERS, { history: 'push' });
  return {
    ...view,
    filter: {
      ...(q && { q }),
      ...(host && { host }),
      ...(minConfidence !== null && { minConfidence }),
    },
    setFilter(name, text) {
      const value = text ? FILTER_PARSERS[name].parse(text) : null;
      void set({ [name]: value, page: null }, { history: name === 'q' ? 'replace' : 'push' });
    },
    clearFilters: () => void set({ q: null, host: null, minConfidence: null, page: null }),
    // A resolved entry has no suggestions, so a least confidence would hide them all.
    setState: (state) => void set({ state, minConfidence: null, page: null }),
    setSort: (sort) => void set({ sort, page: null }),
    setPage: (page, history) => void set({ page }, { history, scroll: true }),
    setPageSize: (pageSize) => void set({ pageSize, page: null }),
  };
}

export interface InboxPage extends NotFoundList {
  /** What these rows answer. While the next ones load, the address bar is already ahead of it. */
  filter: NotFoundFilter & { state: InboxState };
  page: number;
}

export function useInboxPage(view: InboxView): UseQueryResult<InboxPage> {
  const { state, sort, page, pageSize } = view;
  const filter = { ...view.filter, q: useSettledText(view.filter.q?.trim() || undefined), state };
  const query = { ...filter, sort, page, pageSize };
  return useQuery({
    queryKey: ['not-found', query],
    queryFn: async ({ signal }) => ({
      ...(await api.get('/not-found', { query, signal })),
      filter,
      page,
    }),
    placeholderData: keepPreviousData,
  });
}

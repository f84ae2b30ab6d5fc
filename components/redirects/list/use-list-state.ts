import {
  createParser,
  parseAsInteger,
  parseAsNumberLiteral,
  parseAsString,
  parseAsStringLiteral,
  useQueryStates,
  type inferParserType,
  type SingleParserBuilder,
} from 'nuqs';
import { CREATION_TYPES, INTEGRITY_STATUSES, MATCH_KINDS, STATUSES } from '@/lib/core/engine';
import { SORT_FIELDS, type RedirectFilter } from '@/lib/features/redirects/filter-schema';

const MAX_PAGE_SIZE = 1000;

function parseAsCount(max: number): SingleParserBuilder<number> {
  return createParser({
    parse(text) {
      const count = parseAsInteger.parse(text);
      return count !== null && count >= 1 && count <= max ? count : null;
    },
    serialize: String,
  });
}

/** Unlike nuqs's own, it takes a mistyped value for no filter rather than for `false`. */
const parseAsFlag = createParser({
  parse: (text) => (['true', 'false'].includes(text) ? text === 'true' : null),
  serialize: String,
});

/** Named as in the API, so that the address bar's query also works there. */
const FILTER_PARSERS = {
  q: parseAsString,
  host: parseAsString,
  status: parseAsNumberLiteral(STATUSES),
  match: parseAsStringLiteral(MATCH_KINDS),
  creationType: parseAsStringLiteral(CREATION_TYPES),
  integrity: parseAsStringLiteral(INTEGRITY_STATUSES),
  enabled: parseAsFlag,
  protected: parseAsFlag,
  tag: parseAsString,
  neverHit: parseAsFlag,
} satisfies Record<keyof RedirectFilter, unknown>;

export const PAGING_PARSERS = {
  page: parseAsCount(1_000_000).withDefault(1),
  pageSize: parseAsCount(MAX_PAGE_SIZE).withDefault(50),
};

const PARSERS = {
  ...FILTER_PARSERS,
  sort: parseAsStringLiteral(SORT_FIELDS.flatMap((field) => [field, `-${field}` as const])),
  ...PAGING_PARSERS,
};

export type FilterName = keyof typeof FILTER_PARSERS;
type ListParameters = inferParserType<typeof PARSERS>;

export interface ListState extends Pick<ListParameters, 'sort' | 'page' | 'pageSize'> {
  /** Only the filters that are set. */
  filter: RedirectFilter;
  /** Takes the value as the address bar writes it; null removes the filter. */
  setFilter: (name: FilterName, text: string | null) => void;
  clearFilters: () => void;
  setSort: (sort: string | null) => void;
  setPage: (page: number, history?: 'push' | 'replace') => void;
  setPageSize: (pageSize: number) => void;
}

/** The list's filters, order and page, kept in the address bar. */
export function useListState(): ListState {
  const [{ sort, page, pageSize, ...filters }, setParameters] = useQueryStates(PARSERS, {
    history: 'push',
  });
  const restart = (
    changes: Parameters<typeof setParameters>[0] & object,
    history?: 'replace',
  ): void => void setParameters({ ...changes, page: null }, { history });

  return {
    filter: Object.fromEntries(
      Object.entries(filters).filter(([, value]) => value !== null && value !== ''),
    ),
    sort,
    page,
    pageSize,
    setFilter(name, text) {
      const value = text ? FILTER_PARSERS[name].parse(text) : null;
      // Back should not replay a search letter by letter.
      restart({ [name]: value }, name === 'q' ? 'replace' : undefined);
    },
    clearFilters: () =>
      restart(Object.fromEntries(Object.keys(filters).map((name) => [name, null]))),
    setSort: (text) => restart({ sort: text ? PARSERS.sort.parse(text) : null }),
    setPage: (number, history) => void setParameters({ page: number }, { history, scroll: true }),
    setPageSize: (size) => restart({ pageSize: size }),
  };
}

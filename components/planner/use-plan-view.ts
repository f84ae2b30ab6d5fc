import { parseAsInteger, parseAsString, parseAsStringLiteral, useQueryStates } from 'nuqs';
import { ROW_STATES } from '@/lib/features/planner/schema';

export const TABS = [...ROW_STATES, 'all', 'sections', 'problems'] as const;
export type PlanTab = (typeof TABS)[number];

const PARSERS = {
  tab: parseAsStringLiteral(TABS).withDefault('undecided'),
  q: parseAsString.withDefault(''),
  section: parseAsString.withDefault(''),
  page: parseAsInteger.withDefault(1),
};

interface View {
  tab: PlanTab;
  q: string;
  section: string;
  page: number;
}

/** What a plan's screen shows, kept in the address bar. Any change but paging starts at page 1. */
export function usePlanView(): [View, (changes: Partial<View>, history?: 'replace') => void] {
  const [view, setView] = useQueryStates(PARSERS, { history: 'push' });
  return [
    { ...view, page: Math.min(Math.max(view.page, 1), 1_000_000) },
    (changes, history) =>
      void setView({ page: 1, ...changes }, { history, scroll: changes.page !== undefined }),
  ];
}

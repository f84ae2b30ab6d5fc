import { CircleCheck, ListX, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { usePlanView, type PlanTab } from './use-plan-view';

type State = Exclude<PlanTab, 'sections'>;

const WORDING: Record<State, [string, string]> = {
  undecided: [
    'Nothing needs a decision',
    'Look over the matches and the sections, then apply the plan.',
  ],
  matched: ['No sure matches', 'Decide on a few URLs, then match again: Waypost learns from them.'],
  decided: ['No decisions yet', 'What you accept, pick, end with 410 or leave out is listed here.'],
  redirected: [
    'None is redirected yet',
    'These would be old URLs whose redirect ends on a new URL.',
  ],
  unchanged: ['No URL stays the same', 'These would be old URLs that the new site also has.'],
  problems: ['No problems', 'Applying and verifying list here what went wrong.'],
  all: ['No URLs', 'This plan is empty.'],
};

export function NoRows({ state }: { state: State }): ReactNode {
  const [{ q, section }, setView] = usePlanView();
  if (q || section) {
    return (
      <EmptyState icon={<SearchX />} title="No URL matches">
        <Button onClick={() => setView({ q: '', section: '' })}>Clear the search</Button>
        {state !== 'all' && (
          <Button onClick={() => setView({ tab: 'all' })}>Search all URLs</Button>
        )}
      </EmptyState>
    );
  }
  const [title, description] = WORDING[state];
  const isGoodNews = state === 'undecided' || state === 'problems';
  const icon = isGoodNews ? <CircleCheck className="text-success" /> : <ListX />;
  return <EmptyState {...{ icon, title, description }} />;
}

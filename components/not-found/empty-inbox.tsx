import { CircleCheck, EyeOff, Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { NothingMatches } from '@/components/redirects/list/empty-states';
import { EmptyState } from '@/components/ui/empty-state';
import type { InboxPage } from './use-inbox';

const NOTHING_YET = {
  icon: <Inbox />,
  title: 'No dead URLs yet',
  description:
    'When a visitor gets a 404 from Waypost, the gateway or a connected site, the address appears here with the page that it probably means. You can also import a Search Console export, a crawl or an access log.',
};

const EMPTY_TABS = {
  open: {
    icon: <CircleCheck className="text-success" />,
    title: 'All caught up',
    description: 'Every dead URL is resolved or ignored. New ones appear here.',
  },
  resolved: {
    icon: <CircleCheck />,
    title: 'Nothing is resolved yet',
    description: 'A dead URL moves here as soon as a redirect or a page answers it.',
  },
  ignored: {
    icon: <EyeOff />,
    title: 'Nothing is ignored',
    description: 'Ignore a dead URL that needs no answer, and it waits here, out of the way.',
  },
};

export function EmptyInbox({
  shown,
  onClear,
}: {
  shown: InboxPage;
  onClear: () => void;
}): ReactNode {
  const { state, ...filters } = shown.filter;
  if (shown.hosts.length === 0) return <EmptyState {...NOTHING_YET} />;
  if (Object.values<unknown>(filters).some((value) => value !== undefined)) {
    return <NothingMatches title={`No ${state} dead URL matches`} onClear={onClear} />;
  }
  return <EmptyState {...EMPTY_TABS[state]} />;
}

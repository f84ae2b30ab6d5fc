import { Gauge, Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FilterChoice } from '@/components/redirects/list/filter-choices';
import { FilterChips, FilterMenu } from '@/components/redirects/list/filters';
import { formatConfidence } from '@/components/suggestions/confidence';
import type { MenuOption } from '@/components/ui/menu';
import { SearchInput } from '@/components/ui/search-input';
import type { InboxFilterName, InboxView } from './use-inbox';

const THRESHOLDS = [0.95, 0.9, 0.8, 0.6, 0];

/** The least confidences on offer, with the one that a link may have set. */
export function confidenceOptions(current?: number): MenuOption[] {
  return [...new Set([...THRESHOLDS, current ?? 0])]
    .sort((a, b) => b - a)
    .map((least) => ({
      value: String(least),
      label: least === 0 ? 'Any suggestion' : `${formatConfidence(least)} or more`,
    }));
}

export function InboxFilters({ view, hosts }: { view: InboxView; hosts: string[] }): ReactNode {
  const choices: FilterChoice<InboxFilterName>[] = [
    {
      name: 'host',
      label: 'Host',
      icon: Globe,
      options: hosts.map((host) => ({ value: host, label: host })),
    },
    {
      name: 'minConfidence',
      label: 'Confidence',
      icon: Gauge,
      options: view.state === 'resolved' ? [] : confidenceOptions(view.filter.minConfidence),
    },
  ];
  return (
    <div className="space-y-2">
      <div className="flex items-center gap-2">
        <FilterMenu choices={choices} state={view} />
        <SearchInput
          label="Search, or paste a URL"
          className="max-w-md flex-1"
          value={view.filter.q ?? ''}
          onChange={(text) => view.setFilter('q', text)}
        />
      </div>
      <FilterChips choices={choices} state={view} />
    </div>
  );
}

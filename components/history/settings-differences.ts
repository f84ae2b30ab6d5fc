import { statusName } from '@/components/redirects/labels';
import { formatCount } from '@/components/ui/format';
import type { Settings } from '@/lib/rules/settings';
import { differences, type Difference, type Wordings } from './differences';

const SLASH_WORDS = { keep: 'Left as written', add: 'Added', remove: 'Removed' };

const WORDINGS: Wordings<Settings> = {
  defaultStatus: { label: 'Default status', words: statusName },
  defaultKeepQuery: { label: 'Keep the query by default' },
  defaultCaseSensitive: { label: 'Letter case matters by default' },
  defaultStrictSlash: { label: 'Trailing slash matters by default' },
  statuses: { label: 'Statuses on offer' },
  trackingParameters: { label: 'Tracking parameters', mono: true },
  serveWww: { label: 'Cover www too' },
  flattenChains: { label: 'Shorten chains' },
  restrictedSources: { label: 'Restricted sources', mono: true },
  checkTargets: { label: 'Check targets daily' },
  allowedAddresses: { label: 'Allowed private addresses', mono: true },
  trailingSlash: { label: 'Trailing slash on targets', words: (choice) => SLASH_WORDS[choice] },
  permanentCacheSeconds: {
    label: 'Browsers remember a permanent redirect for',
    words: (seconds) => formatCount(seconds, 'second'),
  },
  countHits: { label: 'Count hits' },
};

export function settingsDifferences(before: Settings | null, after: Settings | null): Difference[] {
  const changed = (Object.keys(WORDINGS) as (keyof Settings)[]).filter(
    (name) => JSON.stringify(before?.[name]) !== JSON.stringify(after?.[name]),
  );
  return differences(WORDINGS, changed, before, after);
}

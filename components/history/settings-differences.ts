import { describeCriteria } from '@/components/clean-up/describe-criteria';
import {
  SETTING_LABELS,
  cacheTimeName,
  retentionName,
} from '@/components/settings/sections/labels';
import { statusName } from '@/components/shared/labels';
import type { Settings } from '@/lib/core/model/settings';
import { differences, wordingsOf, type Difference, type SpecialWordings } from './differences';

const SLASH_WORDS = { keep: 'Left as written', add: 'Added', remove: 'Removed' };

const SPECIAL: SpecialWordings<Settings> = {
  defaultStatus: { words: statusName },
  trackingParameters: { mono: true },
  restrictedSources: { mono: true },
  allowedAddresses: { mono: true },
  trailingSlash: { words: (choice) => SLASH_WORDS[choice] },
  permanentCacheSeconds: { words: cacheTimeName },
  ignoredPaths: { mono: true },
  shortLinkPath: { mono: true },
  formerShortLinkPaths: { mono: true },
  shortLinkFallback: { mono: true },
  cleanUpCriteria: { words: describeCriteria },
  historyDays: { words: retentionName },
  dailyHitsDays: { words: retentionName },
};

const WORDINGS = wordingsOf(SETTING_LABELS, SPECIAL);

export function settingsDifferences(before: Settings | null, after: Settings | null): Difference[] {
  const changed = (Object.keys(WORDINGS) as (keyof Settings)[]).filter(
    (name) => JSON.stringify(before?.[name]) !== JSON.stringify(after?.[name]),
  );
  return differences(WORDINGS, changed, before, after);
}

import { countOf } from '@/lib/base/count-of';
import type { Settings } from '@/lib/core/model/settings';

/** Each also stands alone in the history, so it must not lean on its section's heading. */
export const SETTING_LABELS: Record<keyof Settings, string> = {
  defaultStatus: 'Default status',
  defaultKeepQuery: 'Keep the query by default',
  defaultCaseSensitive: 'Letter case matters by default',
  defaultStrictSlash: 'Trailing slash matters by default',
  statuses: 'Statuses on offer',
  trackingParameters: 'Tracking parameters',
  serveWww: 'Cover www too',
  servedHosts: 'Hosts served by Waypost',
  externalHosts: 'Hosts served elsewhere',
  flattenChains: 'Shorten chains',
  restrictedSources: 'Restricted sources',
  checkTargets: 'Check targets daily',
  allowedAddresses: 'Allowed private addresses',
  trailingSlash: 'Trailing slash on targets',
  permanentCacheSeconds: 'Browsers remember a permanent redirect for',
  countHits: 'Count hits',
  ignoredPaths: 'Ignored dead URLs',
  shortLinkPath: 'Short link path',
  formerShortLinkPaths: 'Former short link paths',
  shortLinkFallback: 'Unknown short links lead to',
  cleanUpDaily: 'Clean up daily',
  cleanUpCriteria: 'Criteria of the daily clean-up',
  historyDays: 'Keep the history',
  dailyHitsDays: 'Keep daily hit sums',
};

const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
export const CACHE_TIMES = [0, 5 * MINUTE, HOUR, DAY, 7 * DAY, 30 * DAY, 365 * DAY];
const UNITS = [
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
] as const;

export function cacheTimeName(seconds: number): string {
  if (seconds === 0) return 'Not at all';
  const [unit, length] = UNITS.find(([, length]) => seconds % length === 0) ?? ['second', 1];
  return countOf(seconds / length, unit);
}

export function retentionName(days: number | null): string {
  if (days === null) return 'Always';
  const years = Math.round(days / 365.25);
  const isWholeYears = years > 0 && Math.abs(days - years * 365.25) < 1;
  return isWholeYears ? countOf(years, 'year') : countOf(days, 'day');
}

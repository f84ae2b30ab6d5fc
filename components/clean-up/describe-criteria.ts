import { INTEGRITY_LABELS, hostName } from '@/components/shared/labels';
import { countOf } from '@/lib/base/count-of';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';

/** As in "Automatic redirects, at least 90 days old, without a hit for 90 days". */
export function describeCriteria(criteria: Criteria): string {
  const { creationType, days, idleDays, maxHits, host, status, path, integrity, expired } =
    criteria;
  const kind = creationType === 'any' ? 'all' : creationType;
  return [
    `${kind.charAt(0).toUpperCase()}${kind.slice(1)} redirects`,
    days > 0 && `at least ${countOf(days, 'day')} old`,
    idleDays > 0 && `without a hit for ${countOf(idleDays, 'day')}`,
    maxHits !== undefined && `with at most ${countOf(maxHits, 'hit')}`,
    host && `on ${hostName(host).toLowerCase()}`,
    path && `at or below ${path}`,
    status && `with status ${status}`,
    integrity && `marked “${INTEGRITY_LABELS[integrity].label}”`,
    expired !== undefined && (expired ? 'expired' : 'not expired'),
    !criteria.keepChainLinks && 'even where others lead to them',
  ]
    .filter(Boolean)
    .join(', ');
}

/** Whether a redirect that visitors still use can meet the criteria. */
export function includesUsed({ idleDays, maxHits, expired }: Criteria): boolean {
  return idleDays === 0 && maxHits !== 0 && !expired;
}

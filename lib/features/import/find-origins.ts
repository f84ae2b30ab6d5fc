// Every installation counts its ids from 1, so an id alone does not identify a redirect. Its
// creation time does, as far as a spreadsheet program has left that cell intact.
import { DAY_MS } from '@/lib/base/durations';
import type { Context } from '@/lib/changes/context/instance';
import { isRedirectStatus } from '@/lib/core/engine';
import { readTime } from '@/lib/core/formats/columns/dates';
import { DATE_ORDERS } from '@/lib/core/formats/common/options';
import type { ReadItem, ReadRule } from '@/lib/core/formats/common/reading';
import { readWholeNumber } from '@/lib/core/formats/table/words';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { applyPatch } from '@/lib/features/redirects/update-redirect';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import type { OriginLink } from './candidate';
import { requestsKey } from './compare-row';

/** The stored redirect that a row may have been exported from. */
interface Origin {
  stored: Redirect;
  isProven: boolean;
}

type TimeAgreement = 'exact' | 'rounded' | 'unknown' | 'different';

const MINUTE_MS = 60_000;
/** Room for a time that was cut to its day in any zone. */
const SAME_DAY_MS = 2 * DAY_MS;

/** Leaves out redirects that the actor may not see, and those that were created at another time. */
export async function findOrigins(
  { db, actor, live }: Context,
  items: readonly ReadItem[],
): Promise<Map<ReadRule, Origin>> {
  const ids = new Map<ReadRule, string>();
  for (const item of items) {
    if (item.kind !== 'rule' || item.id === undefined) continue;
    const id = String(readWholeNumber(item.id));
    const rule = live.current.rules.get(id);
    if (rule && mayUseHost(actor, rule.host)) ids.set(item, id);
  }
  const byId = new Map((await findRedirects(db, ids.values())).map((rule) => [rule.id, rule]));
  const origins = new Map<ReadRule, Origin>();
  for (const [row, id] of ids) {
    const stored = byId.get(id);
    const time = stored && compareTimes(row.createdAt ?? '', stored.createdAt);
    if (!stored || time === 'different') continue;
    const isProven = time === 'exact' || (time === 'rounded' && resembles(row.input, stored));
    origins.set(row, { stored, isProven });
  }
  return origins;
}

/** Fills in the columns that were removed from an export. */
export function withStoredFields(input: RuleInput, stored: Redirect): RuleInput {
  const merged = applyPatch(stored, input);
  const gainsTarget = !isRedirectStatus(stored.status) && Boolean(input.target);
  return gainsTarget ? { ...merged, target: input.target, status: input.status } : merged;
}

export function linkToOrigin(
  draft: RuleDraft,
  { stored, isProven }: Origin,
): OriginLink | undefined {
  const isSame = isProven || requestsKey(draft) === requestsKey(stored);
  return isSame || resembles(draft, stored) ? { id: stored.id, isSame } : undefined;
}

function resembles({ source, target }: RuleInput | RuleDraft, stored: Redirect): boolean {
  return source === stored.source || (target ?? null) === stored.target;
}

function compareTimes(written: string, createdAt: string): TimeAgreement {
  if (written === createdAt) return 'exact';
  const gaps = DATE_ORDERS.flatMap((dateOrder) => readTime(written, { dateOrder }) ?? []).map(
    (time) => Math.abs(Date.parse(time) - Date.parse(createdAt)),
  );
  if (gaps.length === 0) return 'unknown';
  const gap = Math.min(...gaps);
  if (gap === 0) return 'exact';
  const isAsExported = /T[\d:]+\.\d{3}Z$/.test(written);
  if (isAsExported || gap > SAME_DAY_MS) return 'different';
  return gap < MINUTE_MS ? 'rounded' : 'unknown';
}

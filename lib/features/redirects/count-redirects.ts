import { z } from 'zod';
import type { Context } from '@/lib/changes/context/instance';
import { INTEGRITY_STATUSES } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import { filterCondition } from './filter-condition';
import type { RedirectFilter } from './filter-schema';
import { countEach } from './list-queries';

export const redirectCountsSchema = z.object({
  total: z.int(),
  disabled: z.int(),
  neverHit: z.int().describe('Leaves out rules that do not count hits'),
  integrity: z.record(z.enum(INTEGRITY_STATUSES), z.int()),
});
export type RedirectCounts = z.infer<typeof redirectCountsSchema>;

/** Each figure is counted by the list's own filter, so it is the total of the list it links to. */
const FILTERS: Record<string, RedirectFilter> = {
  total: {},
  disabled: { enabled: false },
  neverHit: { neverHit: true },
  ...Object.fromEntries(INTEGRITY_STATUSES.map((integrity) => [integrity, { integrity }])),
};

export async function countRedirects(context: Context): Promise<RedirectCounts> {
  requirePermission(context.actor, 'read');
  const conditions = Object.entries(FILTERS).map(([name, filter]) => ({
    name,
    where: filterCondition(context, filter),
  }));
  const { total, disabled, neverHit, ...integrity } = await countEach(context.db, conditions);
  return redirectCountsSchema.parse({ total, disabled, neverHit, integrity });
}

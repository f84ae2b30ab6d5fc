import { pathKey } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { insertRows, scanRows, type Table } from '@/lib/platform/db/bulk';
import type { Queries } from '@/lib/platform/db/database';
import { indexable, scanRedirects } from '@/lib/platform/db/redirect-table';
import { sql, startsWith } from '@/lib/platform/db/sql';
import { ofPlan } from './plan-tables';

/** Notes that a plan made a rule. */
interface PlanRuleRow {
  planId: string;
  ruleId: number;
  madeAt: string;
  signature: string;
}

const PLAN_RULES: Table<PlanRuleRow> = {
  name: 'PlanRule',
  key: ['planId', 'ruleId'],
  columns: { planId: 'text', ruleId: 'integer', madeAt: 'text', signature: 'text' },
};

export function scanPlanRules(queries: Queries, planId: string): AsyncGenerator<PlanRuleRow[]> {
  return scanRows(queries, PLAN_RULES, 'ruleId', ofPlan(planId));
}

export function insertPlanRules(queries: Queries, rows: readonly PlanRuleRow[]): Promise<void> {
  return insertRows(queries, PLAN_RULES, rows);
}

/** How many of a plan's remaining rules start at each time, the commonest time first. */
export async function countRulesByStart(
  queries: Queries,
  planId: string,
): Promise<{ start: string | null; count: number }[]> {
  const rows = await queries.$queryRaw<{ count: bigint; start: string | null }[]>`
    SELECT count(*) AS count, "startsAt" AS start
    FROM "PlanRule" JOIN "Redirect" ON "id" = "ruleId" AND "createdAt" = "madeAt"
    WHERE ${ofPlan(planId)}
    GROUP BY "startsAt" ORDER BY count(*) DESC, coalesce("startsAt", '')`;
  return rows.map(({ start, count }) => ({ start, count: Number(count) }));
}

/** The stored rules of any host whose source is this path or lies below it. */
export function scanRedirectsBelow(queries: Queries, path: string): AsyncGenerator<Redirect[]> {
  const key = indexable(pathKey(path));
  const where = sql`("sourceKey" = ${key} OR ${startsWith('sourceKey', `${key}/`)})`;
  return scanRedirects(queries, where);
}

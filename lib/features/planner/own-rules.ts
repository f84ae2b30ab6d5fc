// A plan keeps no record of being applied. It is as live as the rules that it made, so an undo,
// a redo or a deletion in the list cannot make it tell an untruth.
import { slices } from '@/lib/base/slices';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Queries } from '@/lib/platform/db/database';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import { countRulesByStart, insertPlanRules, scanPlanRules } from './rule-queries';
import type { Plan } from './schema';
import { signatureOf } from './signature';

export interface OwnRule {
  redirect: Redirect;
  /** Null once someone has edited what it does. */
  signature: string | null;
}

const MAX_TAG_LENGTH = 50;

export function tagOf({ name }: { name: string }): string {
  return name
    .slice(0, MAX_TAG_LENGTH)
    .replace(/\p{Cs}$/u, '')
    .trim();
}

export async function readOwnRules(queries: Queries, planId: string): Promise<OwnRule[]> {
  const own: OwnRule[] = [];
  for await (const rows of scanPlanRules(queries, planId)) {
    const made = new Map(rows.map((row) => [String(row.ruleId), row]));
    for (const redirect of await findRedirects(queries, made.keys())) {
      const { madeAt, signature } = made.get(redirect.id) ?? {};
      if (madeAt !== redirect.createdAt) continue;
      own.push({ redirect, signature: signature === signatureOf(redirect) ? signature : null });
    }
  }
  return own;
}

export async function recordOwnRules(
  queries: Queries,
  planId: string,
  redirects: readonly Redirect[],
): Promise<void> {
  const ruleId = { gte: Number(redirects[0]?.id ?? Infinity) };
  if (redirects.length > 0) await queries.planRule.deleteMany({ where: { planId, ruleId } });
  for (const slice of slices(redirects)) {
    const rows = slice.map((rule) => {
      const signature = signatureOf(rule);
      return { planId, ruleId: Number(rule.id), madeAt: rule.createdAt, signature };
    });
    await insertPlanRules(queries, rows);
  }
}

/** The launch is when most of the rules start, since an editor may have moved a few by hand. */
export async function readLaunch(
  queries: Queries,
  planId: string,
): Promise<Pick<Plan, 'status' | 'launchAt' | 'ruleCount'>> {
  const starts = await countRulesByStart(queries, planId);
  const ruleCount = starts.reduce((sum, { count }) => sum + count, 0);
  const launchAt = starts[0]?.start ? new Date(starts[0].start).toISOString() : null;
  const isAhead = launchAt !== null && Date.parse(launchAt) > Date.now();
  const status = isAhead ? 'scheduled' : 'live';
  return { status: ruleCount === 0 ? 'draft' : status, launchAt, ruleCount };
}

import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { parseInput } from '@/lib/base/parse-input';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { requireHost } from '@/lib/core/model/rule-limits';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { toRule } from '@/lib/core/runtime/to-rule';
import { findRuleHosts, scanByIds, scanChains } from './health-queries';
import { straightTarget } from './straight-target';

export interface Skip {
  redirect: Redirect;
  reason: string;
}

/** Points these redirects, or all the actor's chains, at their final targets. Gives those it left. */
export async function stageStraightening(change: ChangeDraft, ids?: string[]): Promise<Skip[]> {
  const { actor, queries, graph } = change;
  const siteHosts = graph.content.sites.map(({ host }) => host);
  const hosts = [...new Set([...(await findRuleHosts(queries)), ...siteHosts])];
  const pace = createPace();
  const skips: Skip[] = [];
  for await (const redirects of ids ? scanByIds(queries, ids) : scanChains(queries, actor)) {
    for (const redirect of redirects) {
      requireHost(actor, redirect.host);
      const reason = straighten(change, redirect, hosts);
      if (reason !== null) skips.push({ redirect, reason });
      await pace();
    }
  }
  return skips;
}

function straighten(change: ChangeDraft, redirect: Redirect, hosts: string[]): string | null {
  if (redirect.protected) return 'It is protected.';
  const straight = straightTarget(change, toRule(redirect), hosts);
  if (typeof straight === 'string') return straight;
  try {
    const schema = ruleSchema(change.graph.settings);
    change.update(redirect, parseInput(schema, { ...redirect, ...straight }));
    return null;
  } catch (error) {
    if (!isWaypostError(error)) throw error;
    return error.message;
  }
}

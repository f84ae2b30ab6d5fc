import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { parseInput } from '@/lib/base/parse-input';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { requireHost } from '@/lib/core/model/rule-limits';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { scanByIds, scanChains } from './health-queries';
import { straightTarget } from './straight-target';

export interface Skip {
  redirect: Redirect;
  reason: string;
}

/** Points these redirects, or all the actor's chains, at their final targets. Gives those it left. */
export async function stageStraightening(change: ChangeDraft, ids?: string[]): Promise<Skip[]> {
  const { actor, queries } = change;
  const pace = createPace();
  const skips: Skip[] = [];
  for await (const redirects of ids ? scanByIds(queries, ids) : scanChains(queries, actor)) {
    for (const redirect of redirects) {
      requireHost(actor, redirect.host);
      const reason = straighten(change, redirect);
      if (reason !== null) skips.push({ redirect, reason });
      await pace();
    }
  }
  return skips;
}

function straighten(change: ChangeDraft, redirect: Redirect): string | null {
  const straight = straightTarget(change.graph, redirect, Date.parse(change.at));
  if (typeof straight === 'string') return straight;
  try {
    const schema = ruleSchema(change.graph.settings, redirect);
    change.update(redirect, parseInput(schema, { ...redirect, ...straight }));
    return null;
  } catch (error) {
    if (!isWaypostError(error)) throw error;
    return error.message;
  }
}

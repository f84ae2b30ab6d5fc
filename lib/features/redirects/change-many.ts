import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { slices } from '@/lib/base/slices';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { stageHitsReset } from '@/lib/changes/staging/stage-hits-reset';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { requireHost } from '@/lib/core/model/rule-limits';
import { storeHits } from '@/lib/features/statistics/store-hits';
import { findRedirects, scanRedirects } from '@/lib/platform/db/redirect-table';
import type { BulkAction, BulkRequest, BulkResult } from './bulk-schema';
import { filterCondition } from './filter-condition';

const VERBS: Record<BulkAction, string> = {
  enable: 'Enabled',
  disable: 'Disabled',
  protect: 'Protected',
  unprotect: 'Unprotected',
  resetHits: 'Reset the hits of',
  delete: 'Deleted',
};

const FIELDS = {
  enable: { enabled: true },
  disable: { enabled: false },
  protect: { protected: true },
  unprotect: { protected: false },
};

/** A bulk action, as one change. */
export async function changeMany(context: Context, request: BulkRequest): Promise<BulkResult> {
  const { action, versions, expectedCount } = request;
  // Otherwise hits from just before the reset would turn up after it.
  if (action === 'resetHits') await storeHits(context);
  const { changeId, result } = await commitChange(context, {
    kind: 'bulk',
    async plan(change) {
      let skipped = 0;
      let total = 0;
      for await (const redirects of chosen(context, change, request)) {
        for (const { host } of redirects) requireHost(change.actor, host);
        requireVersions(redirects, versions);
        total += redirects.length;
        const open = redirects.filter((redirect) => action !== 'delete' || !redirect.protected);
        skipped += redirects.length - open.length;
        await stageAction(change, action, open);
      }
      if (expectedCount !== undefined && expectedCount !== total) {
        const message = `The list has changed: it has ${countOf(total, 'redirect')}, not ${expectedCount}. Check it, then try again.`;
        throw new WaypostError('conflict', message);
      }
      return { count: change.size, skipped };
    },
    describe: ({ count }) => `${VERBS[action]} ${countOf(count, 'redirect')}`,
  });
  return { ...result, changeId };
}

async function* chosen(
  context: Context,
  { queries }: ChangeDraft,
  { ids, filter, expectedCount }: BulkRequest,
): AsyncGenerator<Redirect[]> {
  // Only a caller that has counted the list acts on all that a search finds, such as a catch-all.
  const reach = expectedCount === undefined ? 'narrow' : 'wide';
  if (filter) yield* scanRedirects(queries, filterCondition(context, filter, reach));
  else for (const slice of slices(new Set(ids))) yield await findRedirects(queries, slice);
}

function requireVersions(redirects: Redirect[], versions: BulkRequest['versions'] = {}): void {
  const stale = redirects.find(({ id, version }) => (versions[id] ?? version) !== version);
  if (!stale) return;
  const message = `${stale.updatedBy} changed ${describeRule(stale)} after you loaded the list. Check it, then try again.`;
  throw new WaypostError('stale_version', message, { ruleId: stale.id });
}

async function stageAction(
  change: ChangeDraft,
  action: BulkAction,
  redirects: Redirect[],
): Promise<void> {
  if (action === 'resetHits') return stageHitsReset(change, redirects);
  for (const redirect of redirects) {
    if (action === 'delete') change.remove(redirect);
    else change.update(redirect, FIELDS[action]);
  }
}

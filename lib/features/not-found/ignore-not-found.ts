import { countOf } from '@/lib/base/count-of';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { stageIgnored } from '@/lib/changes/staging/ignored-urls';
import { readableUrl } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import type { IgnoreRequest, InboxResult } from './inbox-schema';
import type { InboxEntry } from './read-inbox';
import { selectEntries } from './select-entries';

const BY_PATTERN = 'A pattern in the settings ignores it. Remove the pattern there.';

/** Sets entries aside or brings them back, as one change. Visitors still get their 404. */
export async function ignoreNotFound(
  context: Context,
  request: IgnoreRequest,
): Promise<InboxResult> {
  requirePermission(context.actor, 'edit');
  const { ignored } = request;
  const { entries, rejected } = await selectEntries(context, request);
  const changed: InboxEntry[] = [];
  for (const entry of entries) {
    if (!ignored && entry.ignoredByPattern) rejected.push({ id: entry.id, message: BY_PATTERN });
    else if (ignored !== (entry.ignoredAt !== null)) changed.push(entry);
  }

  const only = changed.length === 1 ? changed[0] : undefined;
  const what = only ? readableUrl(only.id) : countOf(changed.length, 'dead URL');
  const { changeId } = await commitChange(context, {
    kind: 'ignore',
    plan(change) {
      for (const entry of changed) stageIgnored(change, entry, ignored);
    },
    describe: () => `${ignored ? 'Ignored' : 'Stopped ignoring'} ${what}`,
  });
  return { count: changed.length, rejected, changeId };
}

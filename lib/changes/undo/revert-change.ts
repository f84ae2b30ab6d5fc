import { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { scanEntries } from '@/lib/changes/record/entries-table';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { revertIgnored } from '@/lib/changes/staging/ignored-urls';
import { requireNoDuplicate } from '@/lib/changes/staging/rule-checks';
import { stageHitsReset } from '@/lib/changes/staging/stage-hits-reset';
import { isAbout, type Entry } from '@/lib/core/model/change-entry';
import { changedFields } from '@/lib/core/model/changed-fields';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { requireHost } from '@/lib/core/model/rule-limits';
import { settingsSchema, upgradeSettings, type Settings } from '@/lib/core/model/settings';
import { findRedirects, rowId } from '@/lib/platform/db/redirect-table';
import { overwrites } from './overwrites';
import { revertContent, settleRevertedContent } from './revert-content';

export const revertSchema = z.strictObject({ scope: z.enum(['all', 'redirects']).default('all') });

/**
 * Undoes a change by making a new one, whole or not at all. Where pages changed, the scope
 * `redirects` only removes the redirects that came of it, and the rest can still be undone later.
 */
export async function revertChange(
  context: Context,
  id: string,
  { scope }: z.infer<typeof revertSchema> = { scope: 'all' },
): Promise<{ changeId: string | null }> {
  const revertsId = rowId(id);
  const where = { changeId: revertsId, subject: 'page' };
  const hasPages = (await context.db.changeEntry.findFirst({ where })) !== null;
  const keepsPages = hasPages && scope === 'redirects';
  const { changeId } = await commitChange(context, {
    kind: 'revert',
    revertsId: keepsPages ? undefined : revertsId,
    isUndo: true,
    async plan(change) {
      const record = await change.queries.change.findUnique({ where: { id: revertsId } });
      if (!record) throw new WaypostError('not_found', 'There is no such change in the history.');
      if (record.revertedById !== null) {
        throw new WaypostError('conflict', 'This change has already been undone.');
      }
      const subjects = scope === 'redirects' ? (['rule'] as const) : undefined;
      for await (const entries of scanEntries(change.queries, revertsId, subjects)) {
        const chosen = keepsPages ? entries.filter(({ before }) => before === null) : entries;
        await revertEntries(change, chosen, { isAutomatic: hasPages });
      }
      await settleRevertedContent(change, record.createdAt);
      const pace = createPace();
      for (const { after } of change.edits.values()) {
        if (after) requireNoDuplicate(change.graph, after);
        await pace();
      }
      if (change.size === 0)
        throw new WaypostError('conflict', 'Nothing of this change is left to undo.');
      return record.summary;
    },
    describe: (summary) =>
      keepsPages ? `Removed the redirects of: ${summary}` : describeUndo(summary),
  });
  return { changeId };
}

function describeUndo(summary: string): string {
  return summary.startsWith('Undid: ')
    ? summary.replace('Undid', 'Redid')
    : `Undid: ${summary.replace(/^Redid: /, '')}`;
}

async function revertEntries(
  change: ChangeDraft,
  entries: Entry[],
  options: { isAutomatic: boolean },
): Promise<void> {
  await revertContent(change, entries);
  const ids = entries.filter(isAbout('rule', 'hits')).map(({ subjectId }) => subjectId);
  const stored = new Map((await findRedirects(change.queries, ids)).map((rule) => [rule.id, rule]));
  const toReset: Redirect[] = [];
  for (const entry of entries) {
    const current = stored.get(entry.subjectId) ?? null;
    if (entry.subject === 'rule') revertRule(change, entry, current, options);
    else if (entry.subject === 'settings') revertSettings(change, entry);
    else if (entry.subject === 'ignored') revertIgnored(change, entry);
    else if (entry.subject === 'hits' && current) {
      // Hits since a reset stay: the old ones are added to them.
      if (entry.before) change.changeHits(current, null, entry.before);
      else toReset.push(current);
    }
  }
  await stageHitsReset(change, toReset);
}

function revertRule(
  change: ChangeDraft,
  { before, after }: Entry<'rule'>,
  current: Redirect | null,
  options: { isAutomatic: boolean },
): void {
  // Switching on a redirect that waited for review is part of its slug change, not work of its own.
  const isReview = options.isAutomatic && before === null && after?.enabled === false;
  const expected = isReview && current ? { ...after, enabled: current.enabled } : after;
  if (current && (!expected || changedFields(expected, current).length > 0)) {
    requireHost(change.actor, current.host);
    throw overwrites(
      `${current.updatedBy} has since changed ${describeRule(current, change.graph)}`,
      {
        ruleId: current.id,
      },
    );
  }
  if (!current && before && after) {
    requireHost(change.actor, after.host);
    throw overwrites(`${describeRule(after, change.graph)} has since been deleted`, {
      ruleId: after.id,
      context: { isDeleted: true },
    });
  }
  if (before) change.restore(current, before, options);
  else if (current) change.remove(current);
}

function revertSettings(change: ChangeDraft, entry: Entry<'settings'>): void {
  if (!entry.before || !entry.after) return;
  const [before, after] = [upgradeSettings(entry.before), upgradeSettings(entry.after)];
  const current = change.graph.settings;
  const names = Object.keys(before) as (keyof Settings)[];
  const differs = (a: Settings, b: Settings, name: keyof Settings): boolean =>
    JSON.stringify(a[name]) !== JSON.stringify(b[name]);
  const changed = names.filter((name) => differs(before, after, name));
  const restored = {
    ...current,
    ...Object.fromEntries(changed.map((name) => [name, before[name]])),
  };
  change.changeSettings(restored);
  if (
    changed.some((name) => differs(after, current, name)) ||
    !settingsSchema.safeParse(restored).success
  ) {
    throw overwrites('The settings have been changed since');
  }
}

import { parseInput } from '@/lib/base/parse-input';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import { settingsSchema, type Settings } from '@/lib/core/model/settings';
import { rememberFormerPath } from '@/lib/features/short-links/former-paths';

export async function updateSettings(
  context: Context,
  patch: Partial<Settings>,
): Promise<Settings & { changeId: string | null }> {
  requirePermission(context.actor, 'administer');
  const { change, changeId } = await commitChange(context, {
    kind: 'settings',
    plan(change) {
      const before = parseInput(settingsSchema, change.graph.settings);
      const after = rememberFormerPath(before, parseInput(settingsSchema, { ...before, ...patch }));
      if (JSON.stringify(after) !== JSON.stringify(before)) change.changeSettings(after);
    },
    describe: () => 'Changed the settings',
  });
  return { ...change.graph.settings, changeId };
}

import { requirePermission } from '@/lib/access/permissions';
import { commitChange } from '@/lib/changes/commit-change';
import type { Context } from '@/lib/instance/instance';
import { parseInput } from '@/lib/parse-input';
import { settingsSchema, type Settings } from '@/lib/rules/settings';
import { rememberFormerPath } from '@/lib/short-links/former-paths';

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

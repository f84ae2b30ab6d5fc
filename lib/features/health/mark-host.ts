import { fieldError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { requirePermission } from '@/lib/core/model/permissions';
import { settingsSchema } from '@/lib/core/model/settings';
import { tidyHost } from '@/lib/core/model/tidy';

/** Records, for all rules, whether they answer for a host. */
export function stageHostMark(change: ChangeDraft, text: string, isOurs: boolean): void {
  requirePermission(change.actor, 'administer');
  const host = tidyHost(text);
  if (host.problem !== undefined || host.value === '*') {
    throw fieldError('invalid', 'host', 'Write a host, such as example.com.');
  }
  const { settings } = change.graph;
  const [list, other] = isOurs
    ? (['servedHosts', 'externalHosts'] as const)
    : (['externalHosts', 'servedHosts'] as const);
  if (settings[list].includes(host.value) && !settings[other].includes(host.value)) return;
  change.changeSettings(
    parseInput(settingsSchema, {
      ...settings,
      [list]: [...new Set([...settings[list], host.value])],
      [other]: settings[other].filter((each) => each !== host.value),
    }),
  );
}

import { WaypostError } from '@/lib/base/errors';
import { assess } from '@/lib/changes/judging/assess';
import { eachFinding } from '@/lib/changes/judging/finding';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { toRule } from '@/lib/core/runtime/to-rule';
import { winOver } from '@/lib/features/redirects/rule-warnings';

/** Raises a shadowed rule's priority just above that of the rule that wins. */
export async function stageWinning(change: ChangeDraft, redirect: Redirect): Promise<void> {
  const finding = await assess(change.graph, toRule(redirect), Date.parse(change.at));
  const shadowed = eachFinding(finding).find(({ integrity }) => integrity === 'shadowed');
  const winner = change.graph.rules.get(shadowed?.ruleIds[0] ?? '');
  if (!winner) throw new WaypostError('conflict', 'No other redirect wins over this one any more.');
  if (!mayUseHost(change.actor, winner.host)) {
    throw new WaypostError('forbidden', 'The redirect that wins is on a host outside yours.');
  }
  const fix = winOver(winner);
  if (!fix)
    throw new WaypostError(
      'conflict',
      'The other redirect has the highest priority. Lower that one.',
    );
  change.update(redirect, fix.fields);
}

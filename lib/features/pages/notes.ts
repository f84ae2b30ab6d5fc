import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import type { Rule } from '@/lib/core/engine';
import { describeRule } from '@/lib/core/model/describe-rule';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Warning } from '@/lib/core/model/warning';

/** What the editor should know, beyond the edits themselves. */
export interface Notes {
  warnings: Warning[];
  pointing: Redirect[];
}

/** A rule on a host that the actor may not see is not named. */
export function warningAbout({ actor, graph }: ChangeDraft, rule: Rule, text: string): Warning {
  return mayUseHost(actor, rule.host)
    ? { message: `${describeRule(rule, graph)} ${text}`, ruleId: rule.id }
    : { message: `A redirect that only others can edit ${text}` };
}

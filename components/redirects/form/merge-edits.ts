import { isRedirectStatus } from '@/lib/core/engine';
import { changedFields } from '@/lib/core/model/changed-fields';
import type { EditableField, Redirect, RuleDraft } from '@/lib/core/model/rule-fields';

/** Someone else saved the rule while this form was open. */
export interface Conflict {
  opened: Redirect;
  current: Redirect;
  /** Changed by them alone: the form takes these over. */
  adopted: EditableField[];
  /** Changed by both, differently: the form keeps what was typed. */
  contested: EditableField[];
}

export function mergeEdits(opened: Redirect, current: Redirect, draft: RuleDraft): Conflict {
  const mine = changedFields(opened, draft);
  // Their 410 would silently discard a target that was typed here.
  if (mine.includes('target') && !isRedirectStatus(current.status)) mine.push('status');
  const theirs = changedFields(opened, current);
  const differing = changedFields(current, draft);
  const contested = theirs.filter((field) => mine.includes(field) && differing.includes(field));
  return {
    opened,
    current,
    contested,
    adopted: theirs.filter((field) => !contested.includes(field)),
  };
}

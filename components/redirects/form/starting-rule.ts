import { sourceHasQuery } from '@/lib/core/engine';
import type { Actor } from '@/lib/core/model/actor';
import { changedFields } from '@/lib/core/model/changed-fields';
import { blankRule } from '@/lib/core/model/defaults';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { EditableField, RuleDraft } from '@/lib/core/model/rule-fields';
import type { Settings } from '@/lib/core/model/settings';
import { tidySource } from '@/lib/core/model/tidy';
import { pickFields } from './form-values';

export interface Start {
  rule: RuleDraft;
  /** What the original has but a new rule of this editor cannot, so it is back at its default. */
  dropped: EditableField[];
}

/** A new rule from a link's `host`, `source` and `target`, over a copied rule or the defaults. */
export function prefill(rule: RuleDraft, link: Pick<URLSearchParams, 'get'>): RuleDraft {
  const filled = {
    ...rule,
    host: link.get('host') || rule.host,
    target: link.get('target') || rule.target,
  };
  const source = link.get('source');
  if (!source) return filled;
  const address = tidySource(source, rule.match);
  const parts = address.problem === undefined ? address.value : { source };
  return { ...filled, ...parts, matchQuery: sourceHasQuery(parts.source, rule.match) };
}

export function withinLimits(wanted: RuleDraft, actor: Actor, settings: Settings): Start {
  const blank = blankRule(settings);
  const allowed = { ...blank, matchQuery: sourceHasQuery(wanted.source, wanted.match) };
  const dropped = changedFields(allowed, wanted).filter(
    (field) => actor.fields !== null && !actor.fields.includes(field),
  );
  const rule = { ...wanted, ...pickFields(allowed, dropped) };
  const needsHost = rule.host === '*' && !mayUseHost(actor, '*');
  return { rule: needsHost ? { ...rule, host: actor.hosts[0] ?? '*' } : rule, dropped };
}

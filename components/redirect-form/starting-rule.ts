import type { Actor } from '@/lib/access/actor';
import { mayUseHost } from '@/lib/access/permissions';
import { changedFields } from '@/lib/rules/changed-fields';
import { blankRule } from '@/lib/rules/defaults';
import { sourceHasQuery, type EditableField, type RuleDraft } from '@/lib/rules/schema';
import type { Settings } from '@/lib/rules/settings';
import { tidySource } from '@/lib/rules/tidy';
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

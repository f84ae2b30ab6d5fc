import { WaypostError, fieldError } from '@/lib/base/errors';
import { sourceHasQuery } from '@/lib/core/engine';
import type { Actor } from './actor';
import { changedFields } from './changed-fields';
import { mayUseHost } from './permissions';
import type { RuleDraft } from './rule-fields';

export function requireHost(actor: Actor, host: string): void {
  if (mayUseHost(actor, host)) return;
  throw fieldError('forbidden', 'host', describeHostLimit(actor));
}

export function describeHostLimit({ hosts }: Actor): string {
  return `You can work only on redirects for ${hosts.join(', ')}.`;
}

/** `before` is the stored rule, or the defaults for a new one. */
export function requireFields({ fields }: Actor, before: RuleDraft, after: RuleDraft): void {
  if (fields === null) return;
  const followsSource =
    after.source !== before.source &&
    after.matchQuery === sourceHasQuery(after.source, after.match);
  const refused = changedFields(before, after).filter(
    (field) => !fields.includes(field) && !(field === 'matchQuery' && followsSource),
  );
  if (refused.length === 0) return;
  throw new WaypostError('forbidden', `Your account cannot set ${refused.join(', ')}.`, {
    fields: Object.fromEntries(refused.map((field) => [field, 'Your account cannot set this.'])),
  });
}

import { createHash } from 'node:crypto';
import { isDefault } from '@/lib/core/engine';
import { DRAFT_DEFAULTS } from '@/lib/core/model/defaults';
import type { EditableField, RuleDraft } from '@/lib/core/model/rule-fields';

/** Stored signatures hash these by position, so this list never changes. */
const POSITIONAL: readonly EditableField[] = [
  'host',
  'source',
  'match',
  'target',
  'status',
  'matchQuery',
  'keepQuery',
  'forceHttps',
  'caseSensitive',
  'strictSlash',
  'requirements',
  'conditions',
  'priority',
  'enabled',
  'endsAt',
  'protected',
];
const UNSIGNED: readonly EditableField[] = ['startsAt', 'description', 'tags', 'countHits'];

/** Any other field counts by name, and only when it is set: adding a field changes no signature. */
const NAMED = (Object.keys(DRAFT_DEFAULTS) as (keyof typeof DRAFT_DEFAULTS)[])
  .filter((field) => !POSITIONAL.includes(field) && !UNSIGNED.includes(field))
  .sort();

/** Equal for two rules that do the same, whenever they start. */
export function signatureOf(rule: RuleDraft): string {
  const set = NAMED.filter((field) => !isDefault(rule[field], DRAFT_DEFAULTS[field]));
  const text = JSON.stringify([
    ...POSITIONAL.map((field) => rule[field]),
    ...set.map((field) => [field, rule[field]]),
  ]);
  return createHash('sha256').update(text).digest('base64').slice(0, 22);
}

import { hasInvisible, withoutInvisible } from '@/lib/base/invisible';
import type { RuleFields } from '@/lib/core/engine';
import { EXPRESSION_CHECKS } from './expression-slips';
import type { Slip, SlipCheck } from './slip';
import { SOURCE_CHECKS } from './source-slips';
import { TARGET_CHECKS } from './target-slips';

const CHECKS: SlipCheck[] = [
  ...SOURCE_CHECKS,
  ...EXPRESSION_CHECKS,
  ...TARGET_CHECKS,
  invisibleCharacters,
];

/** What is probably a mistake in a tidied rule taken alone, for the save, the preview and imports. */
export function findSlips(rule: RuleFields): Slip[] {
  return CHECKS.map((check) => check(rule)).filter((slip) => slip !== null);
}

/** Input loses them, so only a stored rule has any. */
function invisibleCharacters(rule: RuleFields): Slip | null {
  const field = hasInvisible(rule.source) ? 'source' : 'target';
  const text = rule[field] ?? '';
  if (!hasInvisible(text)) return null;
  return {
    message: `The ${field} contains an invisible character, so it is not the URL that it looks like.`,
    fix: { label: 'Remove the character', fields: { [field]: withoutInvisible(text) } },
  };
}

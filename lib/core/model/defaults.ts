import { RULE_DEFAULTS } from '@/lib/core/engine';
import type { RuleDraft } from './rule-fields';
import type { Settings } from './settings';

/** The engine's defaults, and those of the fields that only editors see. Never change one. */
export const DRAFT_DEFAULTS = {
  ...RULE_DEFAULTS,
  protected: false,
  description: '',
  tags: [],
} satisfies Omit<RuleDraft, 'source'>;

/** A rule before anything is filled in. */
export function blankRule(settings: Settings): RuleDraft {
  return {
    source: '',
    ...DRAFT_DEFAULTS,
    status: settings.defaultStatus,
    keepQuery: settings.defaultKeepQuery,
    caseSensitive: settings.defaultCaseSensitive,
    strictSlash: settings.defaultStrictSlash,
  };
}

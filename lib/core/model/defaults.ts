import type { RuleDraft } from './rule-fields';
import type { Settings } from './settings';

/** A rule before anything is filled in. */
export function blankRule(settings: Settings): RuleDraft {
  return {
    host: '*',
    source: '',
    match: 'exact',
    target: null,
    status: settings.defaultStatus,
    matchQuery: false,
    keepQuery: settings.defaultKeepQuery,
    forceHttps: false,
    caseSensitive: settings.defaultCaseSensitive,
    strictSlash: settings.defaultStrictSlash,
    requirements: [],
    conditions: [],
    priority: 0,
    enabled: true,
    startsAt: null,
    endsAt: null,
    protected: false,
    countHits: true,
    description: '',
    tags: [],
  };
}

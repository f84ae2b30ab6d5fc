import type { MatchContext } from '@/lib/core/engine';
import type { Settings } from '@/lib/core/model/settings';
import type { ContentIndex } from '@/lib/core/runtime/content-index';
import type { Instance } from './instance';

/** The rules, pages and settings as judging sees them: with the rules that are out of service. */
export type JudgingGraph = Omit<MatchContext, 'settings' | 'content'> & {
  settings: Settings;
  content: ContentIndex;
};

export function judgingGraph({ live, ownHosts }: Instance): JudgingGraph {
  return { ...live.current, ignoreIntegrity: true, alsoFollows: ({ host }) => ownHosts.has(host) };
}

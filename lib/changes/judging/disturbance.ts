import { toLivePage } from '@/lib/changes/replay/index-content';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isSamePlace, type LivePage, type MatchContext, type RuleFields } from '@/lib/core/engine';
import type { Disturbance } from './neighbours';
import { exampleHost } from './other-hosts';

/** What a change disturbs, given the rules that it touches and the graph as it was before. */
export function disturbanceOf(
  change: ChangeDraft,
  before: MatchContext,
  rules: readonly RuleFields[],
): Disturbance {
  const sites = [...change.content.sites.values()].flatMap((edit) => [edit.before, edit.after]);
  const named = new Set(sites.flatMap((site) => site?.host ?? []));
  for (const { host } of rules) named.add(host);
  const hosts = [...named].filter(
    (host) => host !== '*' && following(before, host) !== following(change.graph, host),
  );
  return { rules, pages: shiftedPages(change), hosts };
}

/** The reasons for which the engine would follow a chain onto this host, as comparable text. */
function following({ rules, content }: MatchContext, host: string): string {
  // With an odd port, only a rule for all of the host's ports can name it.
  const anyPort = /:\d+$/.test(host) ? host : `${host}:1`;
  return [rules.namesHost(exampleHost(anyPort)), content?.ownsHost(host)].join();
}

function shiftedPages({ content }: ChangeDraft): LivePage[] {
  return [...content.pages.values()].flatMap(({ before, after }) => {
    if (before?.published && after?.published && isSamePlace(before, after)) return [];
    return [before, after].flatMap((page) => (page?.published ? toLivePage(page) : []));
  });
}

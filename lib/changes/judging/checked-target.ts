import { targetOf, type MatchContext, type Rule } from '@/lib/core/engine';
import { exampleRequests } from '@/lib/core/engine/analysis';
import { locationAlone } from './alone';

export type CheckedTarget = { urls: string[] } | { obstacle: string };

type Graph = MatchContext & { settings: MatchContext['settings'] & { checkTargets?: boolean } };

/** Whether the target check found the rule's target gone, at every address that it stands for. */
export function isFoundBroken(graph: Graph, rule: Rule): boolean {
  const broken = graph.content?.brokenTargets;
  if (!graph.settings.checkTargets || !broken?.size) return false;
  const target = checkedTarget(graph, rule);
  return target !== null && 'urls' in target && target.urls.every((url) => broken.has(url));
}

/**
 * What the target check requests for a rule, or why it cannot. Null where there is nothing to ask:
 * the rule has no target, or a page or file, whose state is known.
 */
export function checkedTarget(graph: MatchContext, rule: Rule): CheckedTarget | null {
  const { target, host } = rule;
  const { kind, values } = targetOf(rule);
  if (target === null || kind === 'content') return null;
  if (values.length > 0) {
    return { obstacle: 'It is filled in from the address that the visitor asks for.' };
  }
  const [example] = exampleRequests(rule);
  const location = example && locationAlone(graph, { ...rule, keepQuery: false }, example);
  if (!location) return { obstacle: 'No example of a visit was found that leads to it.' };
  if (!/^https?:/.test(location)) return { obstacle: 'It is not a web address.' };

  const { origin, pathname, search } = new URL(location);
  const namesHost = kind === 'url' || !host.startsWith('*');
  if (namesHost) return { urls: [origin + pathname + search] };

  const siteHosts = new Set(graph.content?.sites?.map((site) => site.host));
  const urls = [...siteHosts]
    .filter((siteHost) => siteHost.endsWith(host.slice(1)))
    .map((siteHost) => `https://${siteHost}${pathname}${search}`);
  return urls.length > 0 ? { urls } : { obstacle: 'It is a path, and no site says on which host.' };
}

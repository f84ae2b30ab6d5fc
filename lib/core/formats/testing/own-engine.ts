import type { Context } from '@/lib/changes/context/instance';
import { trace, type RuleFields } from '@/lib/core/engine';
import { exampleRequests } from '@/lib/core/engine/analysis';
import { PASS, answerOf, nearMisses, type Ask, type Probe } from './answer';

/** Waypost's answer with flattening off, to a visitor on loopback. */
export function ownEngine({ live }: Context): Ask {
  return async ({ url, method, headers }) => {
    const context = { ...live.current, settings: { ...live.settings, flattenChains: false } };
    const request = { url, method, headers: new Headers(headers), ip: '127.0.0.1' };
    const { answer } = trace(context, request, Date.now());
    return answer ? answerOf(answer.status, answer.location, url) : PASS;
  };
}

/** Requests that each rule matches, over http, and their near misses. */
export function probesOf(rules: Iterable<RuleFields>): Probe[] {
  const urls = [...rules]
    .flatMap((rule) => exampleRequests({ ...rule, conditions: [] }))
    .map(({ url }) => url.replace('https:', 'http:').replace('any-host.invalid', 'site.test'));
  const probes = new Map(urls.flatMap(nearMisses).map((probe) => [probe.url, probe]));
  return [...probes.values()];
}

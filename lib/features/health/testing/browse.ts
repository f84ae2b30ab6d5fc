import { expect } from 'vitest';
import { judgingGraph } from '@/lib/changes/context/graph';
import type { Context } from '@/lib/changes/context/instance';
import { parseOrigin, trace } from '@/lib/core/engine';
import { isServed } from '@/lib/core/engine/analysis';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { visit } from '@/lib/testing/test-instance';
import { hides, type World } from './brute-force';

/**
 * Acts as a browser on these hosts, at each page and each path that an editor typed as a source.
 * Health must show each loop, hidden page and dead end that it meets. Gives the kinds that it met.
 */
export function browse(
  context: Context,
  world: World,
  rules: Redirect[],
  hosts: string[],
  label: string,
): string[] {
  const graph = judgingGraph(context);
  const now = Date.now();
  const pages = [...graph.content.pages()];
  const typed = rules.filter(({ match }) => match === 'exact' || match === 'prefix');
  const paths = new Set([...pages.map(({ path }) => path), ...typed.map(({ source }) => source)]);
  const served = hosts.filter((host) => isServed(graph, parseOrigin(`https://${host}`)!));
  const met: string[] = [];

  for (const url of served.flatMap((host) => [...paths].map((path) => `https://${host}${path}`))) {
    expect(browserGivesUp(context, url, served), `${label}: ${url}`).toBe(false);
    const route = trace(graph, { url }, now);
    const statuses = route.hops.map(({ rule }) => rule.integrity);
    const names = route.hops.map(
      ({ rule, location }) => `${describeRule(rule)} (${rule.integrity}) to ${location}`,
    );
    const first = rules.find(({ id }) => id === route.hops[0]?.rule.id);
    const meet = (kind: string, isShown: boolean): void => {
      met.push(kind);
      expect(isShown, `${label}: ${kind} at ${url} through ${names}`).toBe(true);
    };
    if (!first) continue;
    if (route.end === 'loop')
      meet(
        'met a loop',
        statuses.some((status) => status !== 'ok'),
      );
    if (pages.some((page) => hides(graph, first, page, now))) {
      meet('met a hidden page', !['ok', 'chain', 'shadowed'].includes(first.integrity));
    }
    const end = world.endOf(graph, route);
    // A path target of a rule for any host may be meant for another site, and a capture for another URL.
    const isMeantForHere =
      first.match === 'exact' && !first.host.startsWith('*') && new URL(url).host === first.host;
    if (end === 'removed' || (end === 'missing' && isMeantForHere)) {
      meet(
        'met a dead end',
        statuses.some((status) => status !== 'ok' && status !== 'chain'),
      );
    }
  }
  return met;
}

/** Follows the served answers as a browser does, which gives up after 20. */
function browserGivesUp(context: Context, start: string, served: string[]): boolean {
  let url: string | undefined = start;
  for (let hops = 0; hops <= 20; hops++) {
    url = visit(context, url)?.split(' ')[1];
    if (url === undefined || !served.includes(new URL(url).host)) return false;
  }
  return true;
}

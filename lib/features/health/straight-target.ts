import type { JudgingGraph } from '@/lib/changes/context/graph';
import { examplesOn } from '@/lib/changes/judging/other-hosts';
import { isTooLong } from '@/lib/changes/judging/routes';
import {
  parseAddress,
  parseTarget,
  resolve,
  splitOrigin,
  targetOf,
  trace,
  type FlatteningObstacle,
  type Hop,
  type MatchContext,
  type RedirectRequest,
  type Rule,
  type Trace,
} from '@/lib/core/engine';
import { contenders, exampleRequests } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Staged } from '@/lib/core/runtime/live-rules';
import { toRule } from '@/lib/core/runtime/to-rule';

type Straight = Pick<Rule, 'target' | 'keepQuery' | 'forceHttps'>;

const NOT_FLATTENED: Record<FlatteningObstacle, string> = {
  setting: 'Shortening chains is switched off.',
  status: 'Its target answers with an error.',
  host: 'The next redirect is on a host that is not one of your sites.',
  method: 'It keeps the request’s method, and the next redirect does not.',
  temporary: 'It is permanent, and the next redirect is temporary.',
  ends: 'It is permanent, and the next redirect has an end time.',
  conditions: 'The next redirect has conditions.',
};

/** The fields that take a rule's visitors where flattening takes them, or the reason why there are none. */
export function straightTarget(
  staged: JudgingGraph & Staged,
  redirect: Redirect,
  now: number,
): Straight | string {
  if (redirect.protected) return 'It is protected.';
  const rule = toRule(redirect);
  const graph = { ...staged, settings: { ...staged.settings, flattenChains: true } };
  // On each host, the chain may be another.
  const hosts = [...graph.rules.hosts(), ...graph.content.sites.map(({ host }) => host)];
  const target = targetOf(rule);
  if (target.values.length > 0) {
    return 'Its target is built from the visitor’s URL, and other URLs may end elsewhere.';
  }
  if (target.kind === 'content') return 'It follows a page. Fix the redirect that hides that page.';

  const examples = exampleRequests(rule);
  const way = examples[0] && trace(graph, examples[0], now);
  if (way?.hops[0]?.rule.id !== rule.id) return 'It is not in force now.';
  const hops = flattenedHops(way);
  if (hops.length < 2) return whyNotFlattened(way);

  const probes = [...examples, ...examplesOn(graph, rule, [...hosts, `www.${rule.host}`])].flatMap(
    (example) => variantsOf(example, hops),
  );
  const onward = probes.flatMap((probe) => flattenedHops(trace(graph, probe, now)).slice(1));
  if (onward.some((hop) => mayVary(graph, hop, rule, now))) {
    return 'The rest of the chain depends on a schedule, a condition or the query.';
  }

  const answers = (): string =>
    probes.map((probe) => resolve(graph, probe, now)?.location).join(' ');
  const expected = answers();
  const straight = candidates(hops).find((fields) => {
    graph.rules.put({ ...rule, ...fields });
    return answers() === expected;
  });
  graph.rules.put(rule);
  return straight ?? 'Its visitors end at different URLs, depending on their host or query.';
}

function flattenedHops({ hops, answer }: Trace): Hop[] {
  return hops.slice(0, answer?.passed.length ?? 0);
}

function whyNotFlattened(route: Trace): string {
  if (isTooLong(route))
    return 'Its chain is too long to follow. Straighten the later redirects first.';
  if (route.end === 'loop') return 'It leads into a loop.';
  return route.unflattened
    ? NOT_FLATTENED[route.unflattened]
    : 'It already points at its final target.';
}

/** The example by both schemes, without a query and with one that meets those of the targets. */
function variantsOf(example: RedirectRequest, hops: Hop[]): RedirectRequest[] {
  const names = hops.flatMap(({ location }) => [...new URL(location ?? '').searchParams.keys()]);
  const query = new URLSearchParams([...names, 'probe'].map((name) => [name, 'probe'])).toString();
  const { url } = example;
  return [url, `${url}${url.includes('?') ? '&' : '?'}${query}`]
    .flatMap((each) => ['http', 'https'].map((scheme) => each.replace(/^https?/, scheme)))
    .map((each) => ({ ...example, url: each }));
}

/** Whether at another time, or for another visitor, something else may happen at this hop. */
function mayVary(graph: MatchContext, hop: Hop, first: Rule, now: number): boolean {
  const ranked = contenders(graph, { url: hop.url });
  const rivals = ranked.slice(0, ranked.findIndex(({ id }) => id === hop.rule.id) + 1);
  const isAhead = (time: string | null): boolean => time !== null && Date.parse(time) > now;
  const isUnsettled = ({ conditions, startsAt, endsAt }: Rule): boolean =>
    conditions.length > 0 || isAhead(startsAt) || isAhead(endsAt);
  const address = first.keepQuery ? parseAddress(hop.url) : null;
  const queryRules = address ? graph.rules.queryRulesNear(address, graph.settings) : [];
  return rivals.some(isUnsettled) || queryRules.some(({ enabled }) => enabled);
}

/** The last redirect's own target comes first, since it may name a page, which can move. */
function candidates(hops: Hop[]): Straight[] {
  const last = hops.at(-1);
  const fragment = hops.map(({ location }) => new URL(location ?? '').hash).findLast(Boolean) ?? '';
  const location = (last?.location ?? '').replace(/#.*/, '') + fragment;
  const own =
    last?.rule.target && parseTarget(last.rule.target).values.length === 0
      ? [last.rule.target]
      : [];
  const [origin, path] = splitOrigin(location);
  const isNamed = hops.some(({ rule }) => targetOf(rule).kind === 'url');
  return [...own, isNamed ? origin + path : path].map((target) => ({
    target,
    keepQuery: hops.every(({ rule }) => rule.keepQuery),
    forceHttps: hops.some(({ rule }) => rule.forceHttps),
  }));
}

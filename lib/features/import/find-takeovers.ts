import { createPace } from '@/lib/base/pace';
import { exampleHost, movedTo } from '@/lib/changes/judging/other-hosts';
import { hasFuture, startOf } from '@/lib/changes/judging/routes';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import {
  RuleIndex,
  hostUnder,
  hostsServing,
  parseAddress,
  sourceKey,
  splitOrigin,
  type MatchContext,
  type RedirectRequest,
  type Rule,
} from '@/lib/core/engine';
import {
  EXAMPLE_HOST,
  exampleRequests,
  judge,
  requiredLiteral,
  sortByPrecedence,
} from '@/lib/core/engine/analysis';
import type { Candidate } from './candidate';
import { findProtectedIds } from './duplicate-queries';

/** What a row would store. */
export interface PlannedRule {
  row: Candidate;
  rule: Rule;
}

export interface Takeover {
  protectedRule: Rule;
  /** A URL of the protected rule that the row would answer. */
  url: string;
}

/** No index finds where two broad rules cross, so each pair is tried, up to this many. */
const MAX_BROAD_PAIRS = 100_000;

/**
 * The rows that would answer in place of a protected redirect, on any host that both serve. Each
 * side is indexed by path and asked about the other's examples, so the work stays linear.
 */
export async function findTakeovers(
  { queries, graph, at, memory }: ChangeDraft,
  planned: Iterable<PlannedRule | null>,
): Promise<Map<Candidate, Takeover>> {
  const now = Date.parse(at);
  const pace = createPace();
  const takeovers = new Map<Candidate, Takeover>();
  const guarded = new PathIndex<Rule>(graph);
  const broad: Rule[] = [];
  const queryPaths = new Set<string>();
  for (const id of await findProtectedIds(queries)) {
    await pace();
    const rule = graph.rules.get(id);
    if (!rule || !hasFuture(rule, now)) continue;
    guarded.add(rule, rule);
    if (rule.match !== 'exact') broad.push(rule);
    if (rule.matchQuery) queryPaths.add(sourceKey(rule.source));
  }
  if (guarded.items.length === 0) return takeovers;

  function check({ row, rule }: PlannedRule, protectedRule: Rule): void {
    // A catch-all is there for what no other rule answers. Guarded, it would stop every import.
    if (isCatchAll(protectedRule) && !isCatchAll(rule)) return;
    const url = takeovers.has(row) ? null : findLostUrl(graph, rule, protectedRule, now);
    if (url !== null) takeovers.set(row, { protectedRule, url });
  }
  const wider = new PathIndex<PlannedRule>(graph);
  let broadPairs = 0;
  for (const plan of planned) {
    await pace();
    if (!plan || !hasFuture(plan.rule, now)) continue;
    const { rule } = plan;
    for (const protectedRule of guarded.near(rule)) check(plan, protectedRule);
    if (rule.match === 'exact' && (rule.matchQuery || !queryPaths.has(sourceKey(rule.source))))
      continue;
    wider.add(rule, plan);
    memory.count();
    if (rule.match === 'exact' || (broadPairs += broad.length) > MAX_BROAD_PAIRS) continue;
    for (const protectedRule of broad) {
      check(plan, protectedRule);
      await pace();
    }
  }
  for (const protectedRule of wider.items.length > 0 ? guarded.items : []) {
    for (const plan of wider.near(protectedRule)) check(plan, protectedRule);
    await pace();
  }
  return takeovers;
}

function isCatchAll(rule: Rule): boolean {
  return rule.match !== 'exact' && requiredLiteral(rule).text === '';
}

/** Finds items by the paths that their rules match, whatever the host. */
class PathIndex<Item> {
  readonly items: Item[] = [];
  private readonly index = new RuleIndex();

  constructor(private readonly graph: MatchContext) {}

  add(rule: Rule, item: Item): void {
    this.index.put({ ...rule, host: '*', id: String(this.items.push(item) - 1) });
  }

  /** The items whose rules may match one of this rule's examples. */
  near(rule: Rule): Set<Item> {
    const rules = exampleRequests(rule).flatMap(({ url }) => {
      const address = parseAddress(url);
      return address ? this.index.candidates(address, this.graph.settings) : [];
    });
    return new Set(rules.flatMap(({ id }) => this.items[Number(id)] ?? []));
  }
}

/** A URL that both rules answer, where `rule` wins and its stored version does not already. */
function findLostUrl(graph: MatchContext, rule: Rule, guarded: Rule, now: number): string | null {
  const stored = graph.rules.get(rule.id);
  const time = Math.max(startOf(rule, now), startOf(guarded, now));
  for (const host of sharedHosts(graph, rule, guarded)) {
    for (const request of likelySharedRequests(rule, guarded)) {
      const { url } = movedTo(request, host);
      const address = parseAddress(url);
      if (!address) continue;
      const hosts = hostsServing(address, graph.settings);
      const fires = (one: Rule): boolean =>
        hosts.includes(one.host) &&
        typeof judge(graph, one, { address, visitor: request, now: time }) !== 'string';
      const wins = (one: Rule): boolean =>
        sortByPrecedence([guarded, one], hosts)[0] === one && fires(one);
      if (wins(rule) && fires(guarded) && !(stored && wins(stored))) return url;
    }
  }
  return null;
}

function sharedHosts({ settings }: MatchContext, one: Rule, other: Rule): Set<string> {
  const named = [one.host, other.host].filter((host) => host !== '*').map(exampleHost);
  // `*.example.com` and `example.com` meet only at the `www.` twin.
  const hosts = [...named, ...named.map((host) => `www.${host}`), EXAMPLE_HOST];
  return new Set(
    hosts.flatMap((host) => {
      const first = hostUnder(one.host, host, settings);
      return (first && hostUnder(other.host, first, settings)) ?? [];
    }),
  );
}

/** Each rule's examples under the conditions of both; for broad rules, also one below the other. */
function likelySharedRequests(rule: Rule, guarded: Rule): RedirectRequest[] {
  const conditions = [...rule.conditions, ...guarded.conditions];
  const own = exampleRequests({ ...rule, conditions });
  const theirs = exampleRequests({ ...guarded, conditions });
  const below = (outer: RedirectRequest[], inner: RedirectRequest[]): RedirectRequest[] =>
    outer.flatMap((request) =>
      inner.map(({ url }) => ({
        ...request,
        url: request.url.replace(/\/?(\?.*)?$/, '') + splitOrigin(url)[1],
      })),
    );
  const areBroad = rule.match !== 'exact' && guarded.match !== 'exact';
  return [...theirs, ...own, ...(areBroad ? [...below(theirs, own), ...below(own, theirs)] : [])];
}

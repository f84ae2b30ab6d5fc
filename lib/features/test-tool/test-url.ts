import { judgingGraph } from '@/lib/changes/context/graph';
import type { Context } from '@/lib/changes/context/instance';
import { isFoundBroken } from '@/lib/changes/judging/checked-target';
import { absenceAt } from '@/lib/changes/judging/dead-ends';
import { parseAddress, type RedirectRequest, type Rule, type Trace } from '@/lib/core/engine';
import { explain, type NearMiss } from '@/lib/core/engine/analysis';
import { mayUseHost, requirePermission } from '@/lib/core/model/permissions';
import { servingContext } from '@/lib/core/runtime/serve';
import type {
  RuleOutline,
  TestHop,
  TestNearMiss,
  TestOutcome,
  TestRequest,
  TestResult,
  TestVisitor,
} from './schema';
import { createAddressReader, mayTest } from './test-address';

/** What a visitor would get, and why. It counts no hit. `ownUrl` is any address of this server. */
export async function testUrl(
  context: Context,
  { url: text, ...visitor }: TestRequest,
  ownUrl: string,
): Promise<TestResult> {
  requirePermission(context.actor, 'read');
  const urls = await createAddressReader(context, ownUrl, visitor.host)(text);
  const { request, now } = readVisitor(visitor);
  const results = urls.map((url) => {
    const visit = { ...request, url };
    const explanation = explain(servingContext(context, visit, now), visit, now);
    const outcome = outcomeOf(context, url, explanation);
    return { ...outcome, nearMisses: visibleMisses(context, explanation.nearMisses, outcome) };
  });
  return (
    results.find(({ hops }) => hops.length > 0) ??
    results.find(({ nearMisses }) => nearMisses.length > 0) ??
    (results[0] as TestResult)
  );
}

export function readVisitor({ method, headers = {}, ip, at }: TestVisitor): {
  request: Omit<RedirectRequest, 'url'>;
  now: number;
} {
  const byName = new Map(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const get = (name: string): string | null => byName.get(name.toLowerCase()) ?? null;
  return {
    request: { method: method?.toUpperCase(), ip, headers: { get } },
    now: at ? Date.parse(at) : Date.now(),
  };
}

/**
 * The answer is what any visitor gets, so it is always the true one. But the way is followed only
 * on the actor's hosts, and only their own rules are named.
 */
export function outcomeOf(context: Context, url: string, { answer, ...way }: Trace): TestOutcome {
  const firstForeign = way.hops.findIndex((hop) => !mayTest(context, hop.url));
  const isCut = firstForeign >= 0;
  const flattened = answer?.passed.length ?? 0;
  const hops = way.hops.slice(0, isCut ? firstForeign : undefined).map((hop, index): TestHop => {
    const rule = outlineOf(context, hop.rule);
    return {
      url: hop.url,
      ruleId: rule?.id ?? null,
      rule,
      status: hop.rule.status,
      location: hop.location,
      captures: rule ? hop.captures : {},
      inAnswer: index < flattened,
    };
  });
  const lastLocation = hops.findLast(({ location }) => location !== null)?.location ?? url;
  const finalUrl = hops.length > flattened ? lastLocation : (answer?.location ?? url);
  return {
    url,
    status: answer?.status ?? null,
    location: answer?.location ?? null,
    ruleId: answer ? (hops[0]?.ruleId ?? null) : null,
    finalUrl: answer ? finalUrl : null,
    end: isCut && way.end !== 'loop' ? 'elsewhere' : way.end,
    isDeadEnd: !isCut && mayTest(context, finalUrl) && isDeadEnd(context, url, way),
    hops,
  };
}

function isDeadEnd(context: Context, url: string, { hops, end }: Omit<Trace, 'answer'>): boolean {
  if (end === 'loop' || end === 'status') return false;
  const graph = judgingGraph(context);
  const last = hops.at(-1);
  if (last && isFoundBroken(graph, last.rule)) return true;
  const address = end === 'unmatched' ? parseAddress(last?.location ?? url) : null;
  return address !== null && absenceAt(graph, address, hops) !== null;
}

function visibleMisses(
  context: Context,
  misses: NearMiss[],
  { hops }: TestOutcome,
): TestNearMiss[] {
  return misses.flatMap(({ url, reason, detail, ...miss }) => {
    const rule = outlineOf(context, miss.rule);
    if (!rule) return [];
    const namesHiddenRule = reason === 'outranked' && !hops.find((hop) => hop.url === url)?.rule;
    const words = namesHiddenRule ? 'A redirect that you have no access to wins.' : detail;
    return { url, ruleId: rule.id, rule, reason, detail: words };
  });
}

function outlineOf({ actor }: Context, rule: Rule): RuleOutline | null {
  const { id, host, source, match, target, status } = rule;
  return mayUseHost(actor, host) ? { id, host, source, match, target, status } : null;
}

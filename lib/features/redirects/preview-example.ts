import { z } from 'zod';
import { displayUrl } from '@/lib/changes/judging/describe-finding';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { hostsServing, parseAddress, type RedirectRequest, type Rule } from '@/lib/core/engine';
import {
  EXAMPLE_HOST,
  canApplyTogether,
  contenders,
  exampleRequests,
  explain,
  whyItWins,
  type NearMiss,
} from '@/lib/core/engine/analysis';
import { describeRule } from '@/lib/core/model/describe-rule';
import { mayUseHost } from '@/lib/core/model/permissions';
import { statusSchema } from '@/lib/core/model/status-schema';
import { tidySource } from '@/lib/core/model/tidy';

const MAX_RIVALS = 5;

const rivalSchema = z.object({
  ruleId: z.string(),
  rule: z.string(),
  wins: z.boolean().describe('Against the previewed redirect, where both apply'),
  reason: z.string().describe('Why the winner wins, to follow "because it"'),
});
type Rival = z.infer<typeof rivalSchema>;

export const exampleSchema = z.object({
  url: z.string(),
  answer: z
    .object({ status: statusSchema, location: z.string().nullable() })
    .nullable()
    .describe('What the previewed redirect answers while it is in force'),
  captures: z.record(z.string(), z.string()),
  miss: z.string().nullable().describe('Why it gives no answer'),
  rivals: z.array(rivalSchema),
});
export type Example = z.infer<typeof exampleSchema>;

/** Tries an address, or one made up for the rule. Only for a dry run: it restages the rule. */
export function previewExample(change: ChangeDraft, rule: Rule, typed?: string): Example | null {
  const [generated] = exampleRequests(rule);
  const url = typed ? completeUrl(typed, rule, generated) : generated?.url;
  if (url === undefined) return null;

  // An editor wants to see what a disabled or scheduled rule will do, not that it does nothing yet.
  const time = Math.max(Date.parse(change.at), Date.parse(rule.startsAt ?? change.at));
  const hasEnded = rule.endsAt !== null && Date.parse(rule.endsAt) <= time;
  const inForce = {
    ...rule,
    enabled: true,
    endsAt: hasEnded ? new Date(time + 1).toISOString() : rule.endsAt,
  };
  change.graph.rules.put(inForce);
  const request = { ...generated, url };
  const { hops, nearMisses } = explain(change.graph, request, time);
  const [first] = hops;
  const own = first?.rule.id === rule.id ? first : undefined;
  const miss = nearMisses.find(
    (near) => near.rule.id === rule.id && near.url === (first?.url ?? near.url),
  );
  return {
    url: displayUrl(url),
    answer: own
      ? { status: rule.status, location: own.location && displayUrl(own.location) }
      : null,
    captures: own?.captures ?? {},
    miss: own ? null : describeMiss(miss),
    rivals: rivalsOf(change, inForce, request, time),
  };
}

/** A typed path is asked of the rule's own host. */
function completeUrl(typed: string, rule: Rule, generated: RedirectRequest | undefined): string {
  const address = tidySource(typed, 'exact');
  if (/^https?:\/\//i.test(typed) || address.problem !== undefined) return typed;
  const ownHost = rule.host === '*' ? EXAMPLE_HOST : rule.host.replace(/^\*/, 'any');
  const scheme = generated?.url.startsWith('http:') ? 'http' : 'https';
  return `${scheme}://${address.value.host ?? ownHost}${address.value.source}`;
}

function describeMiss(miss: NearMiss | undefined): string {
  if (miss === undefined) return 'This address does not fit the host and source.';
  return miss.reason === 'outranked' ? 'Another redirect answers this address.' : miss.detail;
}

function rivalsOf(
  { actor, graph }: ChangeDraft,
  rule: Rule,
  request: RedirectRequest,
  time: number,
): Rival[] {
  const address = parseAddress(request.url);
  const ranking = contenders(graph, request);
  const ownRank = ranking.findIndex(({ id }) => id === rule.id);
  if (address === null || ownRank < 0) return [];
  const hosts = hostsServing(address, graph.settings);
  return ranking
    .flatMap((other, rank) => {
      if (rank === ownRank || !mayUseHost(actor, other.host)) return [];
      if (!canApplyTogether(rule, other, time)) return [];
      const wins = rank < ownRank;
      const reason = wins ? whyItWins(other, rule, hosts) : whyItWins(rule, other, hosts);
      return { ruleId: other.id, rule: describeRule(other, graph), wins, reason };
    })
    .slice(0, MAX_RIVALS);
}

import { fieldError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { findPassing, wholly } from '@/lib/changes/judging/passages';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { parseAddress, pathKey, targetOf, trace, type Address, type Hop } from '@/lib/core/engine';
import { EXAMPLE_HOST, exampleRequests } from '@/lib/core/engine/analysis';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import { stepsOf } from './explain-problem';
import type { Branch } from './schema';
import type { Skip } from './straighten';

/** By rule id, the hops from that rule to the chain's end. */
type Ways = Map<string, Hop[]>;

/**
 * Deletes the chosen branches of the chain that ends at a URL. A redirect through which a remaining
 * one leads stays. Where the chain branches and none is chosen, nothing is deleted.
 */
export async function stageChainDeletion(
  change: ChangeDraft,
  url: string,
  chosenIds?: string[],
): Promise<{ branches: Branch[]; skips: Skip[] }> {
  const ways = await findWays(change, url);
  const idsOf = (id: string): string[] => (ways.get(id) ?? []).map(({ rule }) => rule.id);
  const isOurs = ({ rule }: Hop): boolean => mayUseHost(change.actor, rule.host);
  const own = [...ways].filter(([, hops]) => hops.every(isOurs));
  const ledTo = new Set(own.flatMap(([id]) => idsOf(id).slice(1)));
  const branches = own
    .filter(([id]) => !ledTo.has(id))
    .map(([id, hops]) => ({ id, steps: stepsOf(wayOf(hops), change.graph.rules) }));

  const wanted = new Set(chosenIds ?? (branches.length === 1 ? branches.map(({ id }) => id) : []));
  const chosen = new Set(branches.flatMap(({ id }) => (wanted.has(id) ? idsOf(id) : [])));
  const redirects = await findRedirects(change.queries, chosen);
  const staying = [
    ...[...ways.keys()].filter((id) => !chosen.has(id)),
    ...redirects.filter(reasonToStay).map(({ id }) => id),
  ];
  const needed = new Set(staying.flatMap(idsOf));
  const skips: Skip[] = [];
  for (const redirect of redirects) {
    const reason = reasonToStay(redirect) ?? 'A redirect that stays leads through it.';
    if (needed.has(redirect.id)) skips.push({ redirect, reason });
    else change.remove(redirect);
  }
  return { branches, skips };
}

function reasonToStay(redirect: Redirect): string | null {
  if (redirect.protected) return 'It is protected.';
  const hasCaptures = targetOf(redirect).values.length > 0;
  return hasCaptures ? 'It also redirects addresses that end elsewhere.' : null;
}

async function findWays({ queries, graph, at }: ChangeDraft, url: string): Promise<Ways> {
  const end = parseAddress(url.startsWith('/') ? `https://${EXAMPLE_HOST}${url}` : url);
  if (end === null) {
    const message = 'Give a path such as /new, or an address that starts with https://.';
    throw fieldError('invalid', 'url', message);
  }
  const pace = createPace();
  const ways: Ways = new Map();
  const key = pathKey(end.origin.text + end.path);
  for (const id of new Set(await findPassing(queries, [wholly(key)]))) {
    await pace();
    const rule = graph.rules.get(id);
    for (const example of rule ? exampleRequests(rule) : []) {
      const { hops } = trace(graph, example, Date.parse(at));
      const length = hops.findIndex((hop) => arrivesAt(hop, end)) + 1;
      if (length > 0 && hops[0]?.rule.id === id) ways.set(id, hops.slice(0, length));
    }
  }
  return ways;
}

/** A bare path is reached on whichever host the visitor is. */
function arrivesAt({ url, location }: Hop, end: Address): boolean {
  const reached = parseAddress(location ?? '');
  const isBare = end.origin.host === EXAMPLE_HOST;
  const { host } = isBare ? new URL(url) : end.origin;
  return (
    reached?.origin.host === host &&
    reached.key === end.key &&
    (end.query === '' || reached.query === end.query)
  );
}

function wayOf(hops: Hop[]): { path: string[]; ruleIds: string[] } {
  return {
    path: [...hops.map(({ url }) => url), hops.at(-1)?.location ?? ''],
    ruleIds: hops.map(({ rule }) => rule.id),
  };
}

import { mayUseHost } from '@/lib/access/permissions';
import type { ChangeDraft } from '@/lib/changes/change-draft';
import { findRedirects } from '@/lib/db/redirect-table';
import { parseAddress, type Address } from '@/lib/engine/address';
import { EXAMPLE_HOST, exampleRequests } from '@/lib/engine/examples';
import { pathKey } from '@/lib/engine/keys';
import { trace, type Hop } from '@/lib/engine/resolve';
import { CAPTURE_REFERENCE } from '@/lib/engine/target';
import { fieldError } from '@/lib/errors';
import type { Redirect } from '@/lib/rules/schema';
import { createPace } from '@/lib/serving/pace';
import { stepsOf } from '../explain-problem';
import { findPassing, wholly } from '../passages';
import type { Branch } from '../schema';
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

function reasonToStay({ protected: isProtected, match, target }: Redirect): string | null {
  if (isProtected) return 'It is protected.';
  const hasCaptures = match !== 'exact' && (target ?? '').search(CAPTURE_REFERENCE) !== -1;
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

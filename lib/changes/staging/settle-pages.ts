import { createPace } from '@/lib/base/pace';
import { toLivePage } from '@/lib/changes/replay/index-content';
import {
  isSamePlace,
  parseAddress,
  placeUrl,
  type LivePage,
  type Place,
  type Rule,
} from '@/lib/core/engine';
import { EXAMPLE_HOST, matchSource } from '@/lib/core/engine/analysis';
import { mayUseHost } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { findRedirects } from '@/lib/platform/db/redirect-table';
import type { ChangeDraft } from './change-draft';
import { requireSoundTree } from './page-checks';

/** Something that now answers at a place. `reference` is the target that leads to it. */
export type Arrival = Pick<LivePage, 'host' | 'path' | 'reference'>;

/** Checks the staged pages, and retires the automatic redirects that would hide them. */
export async function settlePages(change: ChangeDraft): Promise<Arrival[]> {
  await requireSoundTree(change);
  const arrivals = [...change.content.pages.values()].flatMap(({ before, after }) =>
    after?.published && !(before?.published && isSamePlace(before, after)) ? toLivePage(after) : [],
  );
  await clearTheWay(change, arrivals);
  return arrivals;
}

export async function clearTheWay(
  change: ChangeDraft,
  arrivals: readonly Arrival[],
): Promise<void> {
  const pace = createPace();
  const ids = new Set<string>();
  for (const arrival of arrivals) {
    for (const rule of rulesAt(change, arrival)) {
      // From /About to the page at /about is no obstacle: the engine skips it there.
      const onlyRespells = rule.target === arrival.reference && !startsAt(rule, arrival);
      if (rule.creationType === 'automatic' && !onlyRespells) ids.add(rule.id);
    }
    await pace();
  }
  for (const redirect of await findStaged(change, ids)) {
    if (isOursToChange(change, redirect)) change.remove(redirect);
    await pace();
  }
}

/** The rules whose source matches a place, disabled ones too. The host may be `*`. */
export function rulesAt({ graph }: ChangeDraft, place: Place): Rule[] {
  const address = parseAddress(visitUrl(place));
  if (!address) return [];
  return graph.rules
    .candidates(address, graph.settings)
    .filter((rule) => matchSource(rule, address, graph.settings) !== null);
}

export function visitUrl({ host, path }: Place): string {
  return placeUrl({ host: host === '*' ? EXAMPLE_HOST : host, path });
}

/** Manual, imported and protected rules are not, nor one that an editor made into a pattern. */
export function isOursToChange({ actor }: ChangeDraft, redirect: Redirect): boolean {
  return (
    redirect.creationType === 'automatic' &&
    redirect.match === 'exact' &&
    !redirect.protected &&
    mayUseHost(actor, redirect.host)
  );
}

/** These rules as the change has them so far. */
export async function findStaged(change: ChangeDraft, ids: Iterable<string>): Promise<Redirect[]> {
  const all = [...ids];
  const stored = await findRedirects(
    change.queries,
    all.filter((id) => !change.edits.has(id)),
  );
  return [...stored, ...all.flatMap((id) => change.edits.get(id)?.after ?? [])];
}

function startsAt({ host, source }: Rule, place: Place): boolean {
  return isSamePlace({ host, path: source }, place);
}

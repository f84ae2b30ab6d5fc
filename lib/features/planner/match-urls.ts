import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { hostsOverlap, pathKey, type Address, type MatchSettings } from '@/lib/core/engine';
import type { KnownMove } from '@/lib/core/ranking/lessons';
import { createSuggester, type Suggester } from '@/lib/core/ranking/suggester';
import { withHooks } from '@/lib/core/runtime/hooks';
import { knownMoves } from '@/lib/features/suggestions/known-moves';
import { oldAddress, pathOf } from './addresses';
import type { NewSite } from './new-site';
import type { NewPage } from './new-url-queries';
import type { OwnRule } from './own-rules';
import { inThousandths, type Finding } from './plan-tables';
import { describeReach, reach, type Reach } from './reach';
import type { Candidate, MatchProgress } from './schema';

export interface MatchTask {
  oldHost: string;
  paths: readonly string[];
  site: NewSite;
  /** In thousandths. */
  threshold: number;
  /** What the plan has settled so far. */
  lessons?: readonly KnownMove[];
  /** The sure matches among the lessons, by old path. */
  earlier?: ReadonlyMap<string, Candidate>;
  /** They are the plan's result, so no URL counts as already redirected by them. */
  ownRules?: readonly OwnRule[];
  onProgress?(progress: MatchProgress): void;
}

/** A finding for each old path, in their order. */
export async function matchUrls(context: Context, task: MatchTask): Promise<Finding[]> {
  const { oldHost, paths, site, lessons = [], ownRules = [] } = task;
  const pace = createPace();
  const moves = [...lessons, ...(await knownMoves(context, oldHost))];
  const suggester = await createSuggester(site.pages, moves, pace);

  const staged = context.live.stage();
  for (const { redirect } of ownRules) {
    staged.rules.remove(redirect.id);
    await pace();
  }
  const now = Date.now();
  const graph = withHooks({ ...context.live.current, ...staged }, context.hooks, now);
  const findings: Finding[] = [];
  for (const path of paths) {
    const address = oldAddress(task, path);
    const suggest = (asked: Address): Candidate[] =>
      candidatesFor(asked, site, suggester, task.earlier?.get(path));
    findings.push(
      matchUrl(task, graph.settings, suggest, address, reach(graph, site, address, now)),
    );
    task.onProgress?.({ done: findings.length, total: paths.length });
    await pace();
  }
  return findings;
}

function matchUrl(
  task: MatchTask,
  settings: MatchSettings,
  suggest: (address: Address) => Candidate[],
  address: Address,
  today: Reach,
): Finding {
  const { oldHost, site, threshold } = task;
  const note = today.rule && `Today it ${describeReach(today)}.`;
  if (today.page) {
    return today.hops === 1
      ? { found: 'redirected', note: null, candidates: [certain(today.page, 'Redirected here')] }
      : { found: 'matched', note, candidates: [certain(today.page, 'Its redirects end here')] };
  }
  if (site.isAt(oldHost) && site.at(address)) {
    return { found: 'unchanged', note, candidates: [] };
  }

  // An earlier move says more about the page than the address that it had before that.
  const latest =
    today.end && hostsOverlap(today.end.origin.host, oldHost, settings) ? today.end : address;
  const candidates = suggest(latest);
  const [best] = candidates;
  // The query names the page, so it says little that `/` is still there for `/?p=7`.
  const isPathAlone =
    address.query !== '' &&
    pathKey(best?.path ?? '') === pathKey(address.path) &&
    !site.alike(address);
  const isSure = inThousandths(best?.confidence ?? 0) >= threshold && !isPathAlone;
  return { found: isSure && today.rule === null ? 'matched' : 'undecided', note, candidates };
}

function candidatesFor(
  address: Address,
  site: NewSite,
  suggester: Suggester,
  earlier?: Candidate,
): Candidate[] {
  const same = site.at(address);
  if (same) return [certain(same, 'Same path')];
  const alike = site.alike(address);
  if (alike) return [certain(alike, 'Same path but for case or a final slash')];
  return suggester.suggest(pathOf(address)).map(({ path, confidence, reason }) => {
    // The suggester has been taught this very match, which must not become its own proof.
    if (path === earlier?.path && confidence > earlier.confidence) return earlier;
    return { ...site.find(path), path, confidence: inThousandths(confidence) / 1000, reason };
  });
}

function certain(page: NewPage, reason: string): Candidate {
  return { ...page, confidence: 1, reason };
}

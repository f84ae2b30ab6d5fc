import { countOf } from '@/lib/base/count-of';
import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import { examine } from '@/lib/changes/judging/assess';
import {
  asLiteralTarget,
  hostUnder,
  isServable,
  parseAddress,
  type Address,
} from '@/lib/core/engine';
import { exampleRequests } from '@/lib/core/engine/analysis';
import type { Queries } from '@/lib/platform/db/database';
import { addressOn, pathOf } from './addresses';
import type { PlannedUrl } from './exact-rules';
import { findSectionMoves, foldersOf, MIN_MOVED, type SectionMove } from './find-sections';
import { isSameReach } from './reach';
import { scanRedirectsBelow } from './rule-queries';
import type { RuleTrial } from './rule-trial';
import type { Section } from './schema';

/** What lies at and below one path of the old host. */
interface Folder {
  urls: PlannedUrl[];
  /** New URLs, and pages that Waypost knows as live. */
  pages: Address[];
}

/**
 * Replaces the exact rules of each section that moved alike by one prefix rule, if the engine then
 * answers every URL that we know of there just as it does without.
 */
export async function addPrefixRules(
  trial: RuleTrial,
  queries: Queries,
  urls: readonly PlannedUrl[],
): Promise<Section[]> {
  const moves = await findSectionMoves(urls);
  const folders = await fillFolders(trial, moves, urls);
  const turnedOff = new Set(JSON.parse(trial.setting.plan.sectionsOff) as string[]);
  const covered = new Set<PlannedUrl>();
  const explained = new Set<PlannedUrl>();
  const sections: Section[] = [];
  for (const { members: all, ...place } of moves) {
    const folder = folders.get(place.key);
    const members = all.filter((url) => !covered.has(url));
    if (!folder || members.length < MIN_MOVED || members.length * 2 <= folder.urls.length) continue;

    const move = { ...place, members };
    const from = move.from || '/';
    const isOn = !turnedOff.has(from);
    const obstacle = await tryPrefix(trial, queries, move, folder, isOn);
    // The folders within one that has an obstacle are tried too, but not listed with the same one.
    if (obstacle !== null && members.every((url) => explained.has(url))) continue;
    for (const url of members) (obstacle === null || !isOn ? covered : explained).add(url);
    const counts = { moved: members.length, exceptions: folder.urls.length - members.length };
    sections.push({ from, to: move.to || '/', ...counts, isOn, obstacle });
  }
  return sections;
}

async function fillFolders(
  trial: RuleTrial,
  moves: readonly SectionMove[],
  urls: readonly PlannedUrl[],
): Promise<Map<string, Folder>> {
  const folders = new Map(moves.map(({ key }): [string, Folder] => [key, { urls: [], pages: [] }]));
  if (folders.size === 0) return folders;
  const pace = createPace();
  for (const url of urls) {
    for (const key of foldersOf(url.address.key)) folders.get(key)?.urls.push(url);
    await pace();
  }
  for (const address of pagesToSpare(trial)) {
    for (const key of foldersOf(address.key)) folders.get(key)?.pages.push(address);
    await pace();
  }
  return folders;
}

/** The new URLs, and Waypost's other live pages, wherever a rule of the plan could catch them. */
function* pagesToSpare({
  graph,
  host,
  catchesNewUrls,
  setting: { site },
}: RuleTrial): Generator<Address> {
  const { content, settings } = graph;
  for (const page of content.pages()) {
    const shared = hostUnder(page.host, host, settings) ?? hostUnder(host, page.host, settings);
    if (shared && !site.includes(page, graph)) yield addressOn(`https://${shared}`, page.path);
  }
  for (const page of catchesNewUrls ? site.pages : []) yield site.addressOf(page);
}

/** Gives what speaks against the rule. If nothing does and it is wanted, it stays in the trial. */
async function tryPrefix(
  trial: RuleTrial,
  queries: Queries,
  move: SectionMove,
  folder: Folder,
  isWanted: boolean,
): Promise<string | null> {
  const { site } = trial.setting;
  const isRelative = trial.staysOnHost && trial.graph.settings.trailingSlash === 'keep';
  const target = `${asLiteralTarget(isRelative ? move.to || '/' : site.origin + move.to)}$1`;
  let id: string;
  try {
    ({ id } = trial.add({ source: move.from || '/', match: 'prefix', target }));
  } catch (error) {
    if (isWaypostError(error)) return error.message;
    throw error;
  }

  const obstacle = await findObstacle(trial, id, move, folder, queries);
  if (obstacle !== null || !isWanted) trial.drop(id);
  else {
    const pace = createPace();
    for (const url of move.members) {
      if (url.ruleId) trial.drop(url.ruleId);
      url.ruleId = id;
      await pace();
    }
  }
  return obstacle;
}

async function findObstacle(
  trial: RuleTrial,
  id: string,
  move: SectionMove,
  folder: Folder,
  queries: Queries,
): Promise<string | null> {
  const pace = createPace();
  const isDisturbed = (address: Address, exactId?: string): boolean => {
    const restorePrefix = trial.lift(id);
    const without = trial.reach(address);
    restorePrefix();
    const restoreExact = exactId === undefined ? undefined : trial.lift(exactId);
    const withPrefix = trial.reach(address);
    restoreExact?.();
    return !isSameReach(without, withPrefix);
  };

  for (const address of folder.pages) {
    if (isDisturbed(address))
      return `It would also catch ${pathOf(address)}, which is a live page.`;
    await pace();
  }
  const members = new Set(move.members);
  const wronged: PlannedUrl[] = [];
  for (const url of folder.urls) {
    if (isDisturbed(url.address, members.has(url) ? url.ruleId : undefined)) wronged.push(url);
    await pace();
  }
  if (wronged.length > 0) return describeWronged(wronged);
  for await (const address of redirectedBelow(trial, queries, move.from)) {
    if (isDisturbed(address)) return `It would overrule the redirect of ${pathOf(address)}.`;
    await pace();
  }
  return mayLoop(trial, id) ? 'It would make a loop with another redirect.' : null;
}

function describeWronged(urls: PlannedUrl[]): string {
  const other = urls.find(({ row }) => row.state !== 'undecided');
  if (other) return `It would give ${other.row.path} another answer than planned.`;
  return `It would also catch ${countOf(urls.length, 'URL')} without a decision.`;
}

/** An address for each stored rule in the section, since a rule for the host outranks one for all. */
async function* redirectedBelow(
  { graph, host }: RuleTrial,
  queries: Queries,
  from: string,
): AsyncGenerator<Address> {
  for await (const redirects of scanRedirectsBelow(queries, from)) {
    for (const redirect of redirects) {
      const shared = hostUnder(redirect.host, host, graph.settings);
      if (shared === null || !graph.rules.get(redirect.id)) continue;
      const example = parseAddress(exampleRequests(redirect)[0]?.url ?? '');
      if (example) yield addressOn(`https://${shared}`, pathOf(example));
    }
  }
}

function mayLoop({ graph, now }: RuleTrial, id: string): boolean {
  const rule = graph.rules.get(id);
  if (!rule) return false;
  const { finding, loop } = examine({ ...graph, ignoreIntegrity: true }, rule, now);
  return loop !== null || (finding !== null && !isServable(finding.integrity));
}

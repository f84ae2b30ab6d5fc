import { INTEGRITY_STATUSES, type Hop, type Integrity } from '@/lib/core/engine';
import { MAX_HOPS } from '@/lib/core/engine/analysis';

/** Why visitors do not arrive. */
export type BrokenCause =
  /** The rule's page or file is deleted or unpublished, so the rule does not fire. */
  | 'content'
  /** Another rule answers with a 4xx. */
  | 'status'
  /** The target check found the URL gone. */
  | 'checked'
  /** A page was there, and is no longer. */
  | 'removed'
  /** A site whose pages Waypost serves has none there. */
  | 'missing'
  /** The chain is longer than the engine follows. */
  | 'too_long';

export interface Finding {
  integrity: Exclude<Integrity, 'ok'>;
  /** The URLs that a visitor passes. */
  path: string[];
  /** The rules that answer on the way. For a shadowed rule, the one that wins. */
  ruleIds: string[];
  /** For `broken_target`. */
  cause?: BrokenCause;
  /** For `may_loop`: the hosts of the loop that are not known to be ours. */
  unknownHosts?: string[];
  /** For `hides_page`. The path holds one of them. */
  pageCount?: number;
  /** For `shadowed`, if the other rule wins only there. */
  onHost?: string;
  /** The chain closes a loop, though the rule stays in service for its other URLs. */
  loopsForSome?: boolean;
  /** The chain goes on through rules that the reader may not see. */
  isCut?: boolean;
  /** The path is only the start of a loop that never repeats a URL. */
  isEndless?: boolean;
  /** The milder findings about the same rule, worst first. */
  others?: Finding[];
}

/** What the real pages, present and removed, say about a rule that matches many URLs. */
export interface PageEvidence {
  findings: Finding[];
  urls: string[];
}

export function along(all: readonly Hop[], integrity: Finding['integrity']): Finding {
  // A loop that lengthens the URL at each turn is clear once a rule has fired twice.
  const ids = all.map(({ rule }) => rule.id);
  const lastNew = ids.findLastIndex((id, at) => ids.indexOf(id) === at);
  const isEndless = all.length > MAX_HOPS && lastNew + 2 < all.length;
  const hops = isEndless ? all.slice(0, lastNew + 2) : all;
  const path = [...hops.map(({ url }) => url), hops.at(-1)?.location].filter(
    (url) => url !== null && url !== undefined,
  );
  return { integrity, path, ruleIds: ids.slice(0, hops.length), ...(isEndless && { isEndless }) };
}

export function broken(hops: readonly Hop[], cause: BrokenCause): Finding {
  return { ...along(hops, 'broken_target'), cause };
}

/** The worst, with the first of each milder kind in its `others`. The `minor` ones come last. */
export function worstOf(findings: readonly Finding[], minor: readonly Finding[]): Finding | null {
  if (findings.length < 2) return findings[0] ?? null;
  const major = findings.filter((finding) => !minor.includes(finding));
  const [worst, ...others] = INTEGRITY_STATUSES.flatMap(
    (status) => major.find(({ integrity }) => integrity === status) ?? [],
  ).concat(minor.slice(0, 1));
  return worst && others.length > 0 ? { ...worst, others } : (worst ?? null);
}

/** All that `worstOf` kept, worst first. */
export function eachFinding(worst: Finding | null): Finding[] {
  return worst ? [worst, ...(worst.others ?? [])] : [];
}

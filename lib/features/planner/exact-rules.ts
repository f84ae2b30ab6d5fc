import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { Address, Rule } from '@/lib/core/engine';
import { outrankedAt } from '@/lib/core/engine/analysis';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { looseIdentityOf } from './addresses';
import type { StoredRow } from './plan-tables';
import { describeReach, meets, type Goal, type Reach } from './reach';
import type { RuleTrial } from './rule-trial';

/** An old URL while its rule is being designed. */
export interface PlannedUrl {
  row: StoredRow;
  address: Address;
  /** Null where it is to stay as it is. */
  goal: Goal | null;
  /** The rule in the trial that was made for it. */
  ruleId?: string;
  /** That rule serves no other old URL and outranks no other rule, so a prefix could replace it. */
  isPlain?: boolean;
  /** Another redirect answers it differently today. */
  overrides?: boolean;
  problem?: string;
}

/** The URLs that a rule for one old URL might also catch. */
class Lookalikes {
  private readonly goals = new Map<string, (Goal | null)[]>();
  private readonly pathsWithQuery = new Set<string>();

  add(address: Address, goal: Goal | null): void {
    const key = looseIdentityOf(address);
    this.goals.set(key, [...(this.goals.get(key) ?? []), goal].slice(0, 100));
    if (address.query !== '') this.pathsWithQuery.add(address.key);
  }

  isAlone(address: Address): boolean {
    return this.goals.get(looseIdentityOf(address))?.length === 1;
  }

  /** What a rule must mind, so as to catch no URL with another answer. */
  flagsFor({ address, goal }: PlannedUrl, outranked: readonly Rule[]): Partial<RuleInput> {
    const isMixed = this.goals.get(looseIdentityOf(address))?.some((other) => other !== goal);
    const isStrict = isMixed || outranked.some((rule) => rule.caseSensitive || rule.strictSlash);
    return {
      ...(isStrict && { caseSensitive: true, strictSlash: true }),
      matchQuery: this.pathsWithQuery.has(address.key) || outranked.some((rule) => rule.matchQuery),
    };
  }
}

/** Gives each URL that does not meet its goal an exact rule, or a problem. */
export async function addExactRules(
  trial: RuleTrial,
  urls: readonly PlannedUrl[],
  protectedIds: ReadonlySet<string>,
): Promise<void> {
  const { site, ownRules } = trial.setting;
  const pace = createPace();
  const lookalikes = new Lookalikes();
  // Where the path stays and the host changes, the old URL stands for the new one too.
  const samePaths = new Set<Goal | null>();
  for (const { address, goal } of urls) {
    lookalikes.add(address, goal);
    if (goal === site.at(address)) samePaths.add(goal);
    await pace();
  }
  for (const page of trial.catchesNewUrls ? site.pages : []) {
    if (!samePaths.has(page)) lookalikes.add(site.addressOf(page), null);
    await pace();
  }
  const edited = ownRules.flatMap(({ redirect, signature }) => (signature ? [] : redirect));
  const editedSources = new Set(edited.map(({ source }) => source));

  for (const url of urls) {
    await pace();
    if (url.goal === null) continue;
    const today = trial.reach(url.address);
    if (meets(today, url.goal)) continue;
    url.problem = editedSources.has(url.row.path)
      ? 'Its redirect was edited by hand, and stays as it is.'
      : (findObstacle(url, today, protectedIds) ??
        addRule(trial, url, url.goal, today, lookalikes));
  }
}

function findObstacle(
  { row, goal }: PlannedUrl,
  today: Reach,
  protectedIds: ReadonlySet<string>,
): string | null {
  if (today.rule === null) return null;
  if (today.rule.match === 'exact' && protectedIds.has(today.rule.id)) {
    return `It ${describeReach(today)} by a protected redirect.`;
  }
  // Only an editor's decision may overrule a redirect.
  if (row.state === 'decided' || today.page === goal) return null;
  return `Since it was matched, it ${describeReach(today)}. Decide on it, or match again.`;
}

/** Gives the problem, if there is one. */
function addRule(
  trial: RuleTrial,
  url: PlannedUrl,
  goal: Goal,
  today: Reach,
  lookalikes: Lookalikes,
): string | undefined {
  const answer = goal === 'gone' ? { status: 410 as const } : { target: trial.targetFor(goal) };
  const { host } = trial;
  const priority = priorityOver(today.rule, host);
  // Redirects for other queries or spellings of this path must go on answering those.
  const others = outrankedAt(trial.graph, url.address, { host, priority }).filter(
    (rule) => rule.id !== today.rule?.id,
  );
  let id: string;
  try {
    ({ id } = trial.add({
      source: url.row.path,
      priority,
      ...answer,
      ...lookalikes.flagsFor(url, others),
    }));
  } catch (error) {
    if (isWaypostError(error)) return error.message;
    throw error;
  }
  const result = trial.reach(url.address);
  if (!meets(result, goal)) {
    trial.drop(id);
    return result.rules.some((rule) => rule.id !== id)
      ? `Another redirect is in the way: with its own, it ${describeReach(result)}.`
      : `A redirect would not take it to its target: it ${describeReach(result)}.`;
  }
  url.ruleId = id;
  url.overrides = today.rule !== null;
  url.isPlain = today.rule === null && lookalikes.isAlone(url.address);
  return undefined;
}

/** An exact rule for the host wins by itself, but for a higher priority or an older twin. */
function priorityOver(rule: Rule | null, host: string): number {
  if (rule === null || rule.priority < 0) return 0;
  const isTwin = rule.match === 'exact' && rule.host === host;
  return rule.priority > 0 || isTwin || rule.host.includes(':') ? rule.priority + 1 : 0;
}

import { WaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isServable, type Rule } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { consultPages, examine } from './assess';
import { describeChain, describeFinding } from './describe-finding';
import type { Finding } from './finding';
import { examplesOn } from './other-hosts';
import { passagesOf } from './passages';
import { hasFuture } from './routes';
import { findPatternHosts } from './rule-queries';
import { visibleFinding } from './visible-finding';

export interface LoopPolicy {
  /** If given, an edit that closes a loop is left out and reported here, and the rest go in. */
  onLoop?(redirect: Redirect, message: string): void;
  /** An undo also refuses a loop that it only uncovers, instead of taking it out of service. */
  isUndo?: boolean;
}

/** By rule id. A rule with nothing to record has no entry. */
interface Verdicts {
  findings: Map<string, Finding>;
  passages: Map<string, string[]>;
}

interface Trial {
  change: ChangeDraft;
  policy: LoopPolicy;
  /** The edits that a loop can be blamed on, with their order; the latest closed it. */
  suspects: Map<string, number>;
  otherHosts: string[];
}

/** Bounds rules times hosts. A loop that is missed for it is still never served. */
const MAX_TRIES_ON_OTHER_HOSTS = 50_000;

/** Judges these rules as the change leaves them, and refuses or withdraws an edit that loops. */
export async function judgeRules(
  change: ChangeDraft,
  ids: ReadonlySet<string>,
  edited: readonly Redirect[],
  policy: LoopPolicy,
): Promise<Verdicts> {
  const pace = createPace();
  const suspects = new Map<string, number>();
  for (const { id } of edited) {
    suspects.set(id, suspects.size);
    await pace();
  }
  const hosts = await hostsWithPatterns(change, edited);
  const otherHosts = hosts.slice(0, Math.floor(MAX_TRIES_ON_OTHER_HOSTS / ids.size));
  // Leaving an edit out can change what was found before it, so judge until none is left out.
  for (;;) {
    const suspectCount = suspects.size;
    const verdicts = await judgeOnce({ change, policy, suspects, otherHosts }, ids);
    if (suspects.size === suspectCount) return verdicts;
  }
}

/** An exact rule's own example finds its loops. A pattern's may need another rule's, on its host. */
async function hostsWithPatterns(
  { queries }: ChangeDraft,
  edited: readonly Redirect[],
): Promise<string[]> {
  if (edited.length === 0) return [];
  const hosts = edited.filter(({ match }) => match !== 'exact').map(({ host }) => host);
  return [...new Set([...hosts, ...(await findPatternHosts(queries))])];
}

async function judgeOnce(trial: Trial, ids: ReadonlySet<string>): Promise<Verdicts> {
  const { graph, actor, at } = trial.change;
  const now = Date.parse(at);
  const pace = createPace();
  const verdicts: Verdicts = { findings: new Map(), passages: new Map() };
  const broad: Rule[] = [];
  for (const id of graph.content.sites.length > 0 ? ids : []) {
    const rule = graph.rules.get(id);
    if (rule && rule.match !== 'exact') broad.push(rule);
    await pace();
  }
  const evidence = await consultPages(graph, broad, now);
  for (const id of ids) {
    await pace();
    const rule = graph.rules.get(id);
    if (!rule || !hasFuture(rule, now)) continue;
    const { finding, loop, urls } = examine(graph, rule, now, { evidence: evidence.get(id) });
    if (finding) verdicts.findings.set(id, visibleFinding(finding, graph.rules, actor));
    const passages = passagesOf(rule, urls);
    if (passages.length > 0) verdicts.passages.set(id, passages);

    if (finding && !isServable(finding.integrity)) {
      keepOut(trial, finding, { isNew: isServable(rule.integrity) });
    } else {
      const partial = loop ?? loopOnOtherHost(trial, rule, now);
      if (partial) keepOut(trial, partial, { isNew: loop !== null && rule.integrity === 'ok' });
    }
  }
  return verdicts;
}

function loopOnOtherHost({ change, otherHosts }: Trial, rule: Rule, now: number): Finding | null {
  const examples = examplesOn(change.graph, rule, otherHosts);
  return examples.length === 0 ? null : examine(change.graph, rule, now, { examples }).loop;
}

function keepOut({ change, policy, suspects }: Trial, loop: Finding, { isNew = false }): void {
  // The engine skips a rule that leads to itself, as one does whose page is back at its source.
  if (policy.isUndo && loop.integrity === 'self_reference') return;
  const culpritId = loop.ruleIds
    .filter((id) => suspects.has(id) && change.edits.has(id))
    .sort((a, b) => (suspects.get(b) ?? 0) - (suspects.get(a) ?? 0))[0];
  const culprit = culpritId === undefined ? null : change.edits.get(culpritId)?.after;
  const visible = visibleFinding(loop, change.graph.rules, change.actor);
  const message = policy.isUndo
    ? `Undoing this would make a loop: ${describeChain(visible)}. Change or disable one of those redirects first.`
    : describeFinding(visible, change.graph);
  if (culprit && policy.onLoop) {
    change.withdraw(culprit.id);
    suspects.delete(culprit.id);
    policy.onLoop(culprit, message);
  } else if (culprit || (policy.isUndo && isNew)) {
    const ruleId = visible.ruleIds.find((id) => !suspects.has(id));
    throw new WaypostError('loop', message, { fields: { target: message }, ruleId });
  }
}

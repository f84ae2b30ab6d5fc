import { WaypostError, fieldError } from '@/lib/base/errors';
import { targetOf, type MatchContext } from '@/lib/core/engine';
import { findLookalikes, isRestricted } from '@/lib/core/engine/analysis';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Settings } from '@/lib/core/model/settings';

export type Graph = MatchContext & { settings: Settings };

/** Judges only what is being changed: a new setting must not lock editors out of an old rule. */
export function requireAllowedBySettings(
  graph: Graph,
  before: Redirect | null,
  after: Pick<Redirect, 'source' | 'match' | 'target' | 'status' | 'creationType'>,
): void {
  const { statuses, restrictedSources } = graph.settings;
  if (after.status !== before?.status && !statuses.includes(after.status)) {
    throw fieldError(
      'invalid',
      'status',
      `${after.status} is not on offer here. Use ${statuses.join(', ')}.`,
    );
  }
  const namesPath = after.match !== 'regex' && after.match !== 'contains';
  if (
    namesPath &&
    after.source !== before?.source &&
    after.creationType !== 'automatic' &&
    isRestricted(after.source, restrictedSources)
  ) {
    throw fieldError(
      'invalid',
      'source',
      `${after.source} is restricted in the settings, so it cannot redirect.`,
    );
  }
  const { reference } = targetOf(after);
  if (reference && after.target !== before?.target && !graph.content?.urlOf(reference)) {
    const [kind] = reference.split(':');
    throw fieldError('invalid', 'target', `There is no published ${kind} with this id.`);
  }
}

/** Refuses `\1` and the like, unless the stored rule has it: its other fields stay editable. */
export function requireKnownValues(before: Redirect | null, after: Redirect): void {
  const problemsOf = (rule: Redirect): string[] =>
    findLookalikes(rule).flatMap(({ problem }) => problem ?? []);
  const added = problemsOf(after).find((each) => !before || !problemsOf(before).includes(each));
  if (added !== undefined) throw fieldError('invalid', 'target', added);
}

export function requireNoDuplicate(graph: Graph, redirect: Redirect): void {
  if (!redirect.enabled) return;
  const twin = graph.rules.duplicatesOf(redirect).find(({ id }) => id !== redirect.id);
  if (!twin) return;
  const message = `Another redirect has the same source: ${describeRule(twin, graph)}. Change or disable that one.`;
  throw new WaypostError('duplicate', message, { fields: { source: message }, ruleId: twin.id });
}

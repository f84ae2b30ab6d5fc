import { parseInput } from '@/lib/base/parse-input';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { requireAllowedBySettings } from '@/lib/changes/staging/rule-checks';
import type { RuleDraft } from '@/lib/core/model/rule-fields';
import { ruleBodySchema, ruleSchema } from '@/lib/core/model/rule-schema';
import { callHook, refusePromise } from '@/lib/core/runtime/hooks';

/** An automatic redirect as the hooks want it, or null if they want none. A failing hook has no say. */
export function applyAutoCreateHooks(change: ChangeDraft, planned: RuleDraft): RuleDraft | null {
  const { hooks } = change;
  if (!hooks.automaticStartsDisabled && !hooks.beforeAutoCreate) return planned;
  const startsDisabled = callHook(hooks, 'automaticStartsDisabled', () =>
    refusePromise(hooks.automaticStartsDisabled?.({ redirect: structuredClone(planned) })),
  );
  const redirect = { ...planned, enabled: !(startsDisabled ?? !planned.enabled) };
  const adjusted = callHook(hooks, 'beforeAutoCreate', () => adjust(change, redirect));
  return adjusted === undefined ? redirect : adjusted;
}

function adjust({ hooks, graph }: ChangeDraft, redirect: RuleDraft): RuleDraft | null {
  const changes = refusePromise(hooks.beforeAutoCreate?.({ redirect: structuredClone(redirect) }));
  if (changes === false) return null;
  if (!changes) return redirect;
  const { host, source, match } = redirect;
  const input = parseInput(ruleBodySchema, { ...redirect, ...changes, host, source, match });
  const adjusted = { ...parseInput(ruleSchema(graph.settings, redirect), input), source };
  requireAllowedBySettings(graph, null, { ...adjusted, creationType: 'automatic' });
  return adjusted;
}

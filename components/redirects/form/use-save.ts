import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { LostAnswer, findChange } from '@/components/api/lost-answer';
import type { ResultOf } from '@/components/api/route-types';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useActor } from '@/components/shell/actor';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { EditableField, Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import type { Settings } from '@/lib/core/model/settings';
import { useListAddress } from '../common/list-address';
import { pickFields, ruleToSend, toFormValues, type FormValues } from './form-values';
import { mergeEdits, type Conflict } from './merge-edits';
import { withinLimits } from './starting-rule';

const MAX_WARNINGS_IN_TOAST = 2;

type SavedRedirect = ResultOf<'POST', '/redirects'>;

/** How the last try to save ended. A refusal holds for the values that it was given. */
export type SaveOutcome =
  | { kind: 'saved' }
  | { kind: 'refused'; error: ApiError; values: string }
  | { kind: 'unknown' }
  | { kind: 'conflict'; conflict: Conflict }
  | { kind: 'deleted'; dropped: EditableField[] };

interface Saving {
  /** What the next save goes on top of. Null for a new rule, and once the rule is found deleted. */
  stored: Redirect | null;
  outcome: SaveOutcome | null;
  save: (draft: RuleDraft) => Promise<SaveOutcome>;
}

export function useSave(
  form: UseFormReturn<FormValues, unknown, RuleDraft>,
  opened: Redirect | null,
  settings: Settings,
): Saving {
  const router = useRouter();
  const actor = useActor();
  const listAddress = useListAddress();
  const changeToast = useChangeToast();
  const [stored, setStored] = useState(opened);
  const [outcome, setOutcome] = useState<SaveOutcome | null>(null);
  /** The request ids of the tries whose outcome is unknown, the latest first. */
  const inDoubt = useRef<string[]>([]);

  function takeOver(rule: RuleDraft, fields: EditableField[]): void {
    form.reset({ ...form.getValues(), ...pickFields(toFormValues(rule), fields) });
  }

  function recover(
    error: ApiError,
    base: Redirect | null,
    draft: RuleDraft,
    values: string,
  ): SaveOutcome {
    if (error instanceof LostAnswer) {
      if (error.change) router.push(listAddress);
      else inDoubt.current.unshift(error.requestId);
      return { kind: error.change ? 'saved' : 'unknown' };
    }
    if (base && error.code === 'stale_version') {
      const { current } = error.context as { current: Redirect };
      const conflict = mergeEdits(base, current, draft);
      takeOver(current, conflict.adopted);
      setStored(current);
      return { kind: 'conflict', conflict };
    }
    if (base && error.code === 'not_found') {
      const { rule, dropped } = withinLimits(draft, actor, settings);
      takeOver(rule, dropped);
      setStored(null);
      return { kind: 'deleted', dropped };
    }
    return { kind: 'refused', error, values };
  }

  async function attempt(draft: RuleDraft): Promise<SaveOutcome> {
    const values = JSON.stringify(form.getValues());
    // If an earlier try was saved after all, this one goes on top of it, and makes no twin.
    const earlier = await findSaved(inDoubt.current);
    const base = earlier?.rule ?? stored;
    if (earlier) {
      inDoubt.current = [];
      setStored(earlier.rule);
    }
    try {
      const saved = await send(base, draft);
      const changeId = saved.changeId ?? earlier?.changeId ?? null;
      const done = saved.version > 1 ? 'Redirect saved' : 'Redirect created';
      router.push(listAddress);
      changeToast(changeId === null ? 'Nothing was changed' : done, changeId, {
        description: describeSave(saved),
      });
      return { kind: 'saved' };
    } catch (error) {
      if (error instanceof ApiError) return recover(error, base, draft, values);
      throw error;
    }
  }

  async function save(draft: RuleDraft): Promise<SaveOutcome> {
    const result = await attempt(draft);
    setOutcome(result);
    return result;
  }

  return { stored, outcome, save };
}

async function findSaved(
  requestIds: readonly string[],
): Promise<{ rule: Redirect; changeId: string } | null> {
  for (const requestId of new Set(requestIds)) {
    const change = await findChange(requestId);
    const rule = change?.entry?.subject === 'rule' && change.entry.after;
    if (rule) return { rule, changeId: change.id };
  }
  return null;
}

function send(stored: Redirect | null, draft: RuleDraft): Promise<SavedRedirect> {
  if (!stored) return api.post('/redirects', { body: draft });
  const body = { ...ruleToSend(stored, draft), version: stored.version };
  return api.patch('/redirects/{id}', { id: stored.id, body });
}

function describeSave(saved: SavedRedirect): string {
  const messages = saved.warnings.map(({ message }) => message);
  if (messages.length === 0) return describeRule(saved);
  const more = messages.splice(MAX_WARNINGS_IN_TOAST).length;
  return [...messages, ...(more > 0 ? [`And ${more} more.`] : [])].join(' ');
}

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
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

  function takeOver(rule: RuleDraft, fields: EditableField[]): void {
    form.reset({ ...form.getValues(), ...pickFields(toFormValues(rule), fields) });
  }

  function recover(error: ApiError, draft: RuleDraft, values: string): SaveOutcome {
    if (stored && error.code === 'stale_version') {
      const { current } = error.context as { current: Redirect };
      const conflict = mergeEdits(stored, current, draft);
      takeOver(current, conflict.adopted);
      setStored(current);
      return { kind: 'conflict', conflict };
    }
    if (stored && error.code === 'not_found') {
      const { rule, dropped } = withinLimits(draft, actor, settings);
      takeOver(rule, dropped);
      setStored(null);
      return { kind: 'deleted', dropped };
    }
    return { kind: 'refused', error, values };
  }

  async function attempt(draft: RuleDraft): Promise<SaveOutcome> {
    const values = JSON.stringify(form.getValues());
    try {
      const saved = await send(stored, draft);
      const done = stored ? 'Redirect saved' : 'Redirect created';
      router.push(listAddress);
      changeToast(saved.changeId === null ? 'Nothing was changed' : done, saved.changeId, {
        description: describeSave(saved),
      });
      return { kind: 'saved' };
    } catch (error) {
      if (error instanceof ApiError) return recover(error, draft, values);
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

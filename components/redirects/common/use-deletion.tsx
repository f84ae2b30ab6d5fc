import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { LostAnswer } from '@/components/api/lost-answer';
import { useChangeToast } from '@/components/api/use-change-toast';
import { fieldRefusal } from '@/components/shared/field-refusal';
import { FIELD_LABELS } from '@/components/shared/labels';
import { useActor } from '@/components/shell/actor';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { changedFields } from '@/lib/core/model/changed-fields';
import { describeRule } from '@/lib/core/model/describe-rule';
import type { Redirect } from '@/lib/core/model/rule-fields';

interface Deletion {
  start: () => void;
  isBusy: boolean;
  isDone: boolean;
  /** Why this editor cannot delete it. */
  refusal: string | false;
  /** The caller renders this. */
  confirmation: ReactNode;
}

/** The redirect that the dialog asks about, and how the editor last saw it if it has changed. */
interface Question {
  current: Redirect;
  seen?: Redirect;
}

/** Deletes at once, since the toast can undo it. A protected or since changed redirect asks first. */
export function useDeletion(redirect: Redirect, onDeleted?: () => void): Deletion {
  const queryClient = useQueryClient();
  const changeToast = useChangeToast();
  const isBarred = fieldRefusal(useActor(), 'protected') !== null && redirect.protected;
  const [question, setQuestion] = useState<Question>();

  const deletion = useMutation({
    mutationFn: ({ id, version }: Redirect) =>
      api.delete('/redirects/{id}', { id, query: { version } }),
    onSuccess({ changeId }, deleted) {
      onDeleted?.();
      changeToast('Redirect deleted', changeId, { description: describeRule(deleted) });
    },
    onError(error, seen) {
      if (error instanceof ApiError && error.code === 'stale_version') {
        return setQuestion({ ...(error.context as { current: Redirect }), seen });
      }
      if (error instanceof ApiError && error.code === 'not_found') {
        onDeleted?.();
        return changeToast('This redirect was already deleted', null);
      }
      if (error instanceof LostAnswer && error.change) onDeleted?.();
      toastFailure('Nothing was deleted', error);
    },
  });

  function close(): void {
    // Not before: a refresh may take this row, and the dialog with it, out of a filtered list.
    if (question?.seen) void queryClient.invalidateQueries({ queryKey: ['redirects'] });
    setQuestion(undefined);
  }

  return {
    start: () =>
      redirect.protected ? setQuestion({ current: redirect }) : deletion.mutate(redirect),
    isBusy: deletion.isPending,
    isDone: deletion.isSuccess,
    refusal: isBarred && 'Your account cannot delete a protected redirect',
    confirmation: question && (
      <ConfirmDialog
        danger
        open
        onOpenChange={close}
        {...wordingOf(question)}
        confirmLabel="Delete redirect"
        onConfirm={() => deletion.mutate(question.current)}
      />
    ),
  };
}

function wordingOf({ current, seen }: Question): { title: string; description: string } {
  const title = `Delete this ${current.protected ? 'protected' : 'changed'} redirect?`;
  const rule = describeRule(current);
  if (!seen) return { title, description: `Someone marked ${rule} as one to keep.` };
  const fields = changedFields(seen, current).map((field) => FIELD_LABELS[field]);
  const what = fields.length > 0 ? ` (${fields.join(', ')})` : '';
  const description = `${current.updatedBy} changed it after you loaded it${what}. It is now ${rule}.`;
  return { title, description };
}

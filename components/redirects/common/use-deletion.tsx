import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { fieldRefusal } from '@/components/shared/field-refusal';
import { useActor } from '@/components/shell/actor';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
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

/** Deletes at once, since the toast can undo it. Only a protected redirect asks first. */
export function useDeletion(redirect: Redirect, onDeleted?: () => void): Deletion {
  const changeToast = useChangeToast();
  const isBarred = fieldRefusal(useActor(), 'protected') !== null && redirect.protected;
  const [isAsking, setAsking] = useState(false);

  const deletion = useMutation({
    mutationFn: () => api.delete('/redirects/{id}', { id: redirect.id }),
    onSuccess({ changeId }) {
      onDeleted?.();
      changeToast('Redirect deleted', changeId, {
        description: describeRule(redirect),
      });
    },
    onError: (error) => toast.error('Nothing was deleted', { description: error.message }),
  });

  return {
    start: () => (redirect.protected ? setAsking(true) : deletion.mutate()),
    isBusy: deletion.isPending,
    isDone: deletion.isSuccess,
    refusal: isBarred && 'Your account cannot delete a protected redirect',
    confirmation: redirect.protected && (
      <ConfirmDialog
        danger
        open={isAsking}
        onOpenChange={setAsking}
        title="Delete this protected redirect?"
        description={`Someone marked ${describeRule(redirect)} as one to keep.`}
        confirmLabel="Delete redirect"
        onConfirm={() => deletion.mutate()}
      />
    ),
  };
}

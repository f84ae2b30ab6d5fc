import { useQueryClient } from '@tanstack/react-query';
import { useCallback } from 'react';
import { toast } from 'sonner';
import { api } from './client';
import { toastFailure } from './failure';
import { LostAnswer } from './lost-answer';
import { undoAction } from './undo-action';

const TIME_TO_UNDO_MS = 10_000;

export type ChangeToast = (
  message: string,
  changeId: string | null,
  options?: { description?: string; onUndone?: () => void },
) => void;

/** Ends a change: refreshes every query, and says what happened, with Undo if it was recorded. */
export function useChangeToast(): ChangeToast {
  const queryClient = useQueryClient();
  return useCallback(
    (message, changeId, { description, onUndone } = {}) => {
      async function undo(id: string): Promise<void> {
        const progress = toast.loading('Undoing…');
        try {
          await api.post('/changes/{id}/revert', { id, body: {} });
          toast.success('Undone', { id: progress });
          onUndone?.();
        } catch (error) {
          toast.dismiss(progress);
          toastFailure('Could not undo', error);
          if (error instanceof LostAnswer && error.change) onUndone?.();
        }
        await queryClient.invalidateQueries();
      }

      void queryClient.invalidateQueries();
      if (changeId === null) toast(message, { description });
      else {
        toast.success(message, {
          description,
          duration: TIME_TO_UNDO_MS,
          action: undoAction(() => void undo(changeId)),
        });
      }
    },
    [queryClient],
  );
}

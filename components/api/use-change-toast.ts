import { useQueryClient } from '@tanstack/react-query';
import { useCallback } from 'react';
import { toast } from 'sonner';
import { errorMessage } from '@/components/ui/error-message';
import { api } from './client';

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
          toast.error('Could not undo', {
            id: progress,
            description: errorMessage(error),
            duration: TIME_TO_UNDO_MS,
          });
        }
        await queryClient.invalidateQueries();
      }

      void queryClient.invalidateQueries();
      if (changeId === null) toast(message, { description });
      else {
        toast.success(message, {
          description,
          duration: TIME_TO_UNDO_MS,
          action: { label: 'Undo', onClick: () => void undo(changeId) },
        });
      }
    },
    [queryClient],
  );
}

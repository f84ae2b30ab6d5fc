import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import type { HistoryChange } from '@/lib/features/history/schema';

/** `redirects` keeps a slug change, and removes only the redirects that it made. */
export type UndoScope = 'all' | 'redirects';

export function useUndo(
  change: HistoryChange,
): UseMutationResult<{ changeId: string }, Error, UndoScope> {
  const queryClient = useQueryClient();
  const changeToast = useChangeToast();
  return useMutation({
    mutationFn: (scope) => api.post('/changes/{id}/revert', { id: change.id, body: { scope } }),
    onSuccess: ({ changeId }, scope) =>
      changeToast(scope === 'all' ? 'Undone' : 'Removed the redirects', changeId, {
        description: change.summary,
      }),
    // A refusal often means that the screen is behind.
    onError: () => void queryClient.invalidateQueries({ queryKey: ['changes'] }),
  });
}

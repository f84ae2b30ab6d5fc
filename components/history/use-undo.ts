import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import type { HistoryChange } from '@/lib/history/schema';

export function useUndo(
  change: HistoryChange,
): UseMutationResult<{ changeId: string }, Error, void> {
  const queryClient = useQueryClient();
  const changeToast = useChangeToast();
  return useMutation({
    mutationFn: () =>
      api<{ changeId: string }>(`/changes/${change.id}/revert`, { method: 'POST', body: {} }),
    onSuccess: ({ changeId }) => changeToast('Undone', changeId, { description: change.summary }),
    // A refusal often means that the screen is behind.
    onError: () => void queryClient.invalidateQueries({ queryKey: ['changes'] }),
  });
}

import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { onLostAnswer } from '@/components/api/lost-answer';
import { useChangeToast } from '@/components/api/use-change-toast';

/** After any write whose answer was lost: refreshes the screen, and offers Undo if it was saved. */
export function LostAnswers(): null {
  const queryClient = useQueryClient();
  const changeToast = useChangeToast();
  useEffect(
    () =>
      onLostAnswer(({ change }) => {
        if (!change) return void queryClient.invalidateQueries();
        const description = 'The answer was lost, but the history shows that this was saved.';
        changeToast(change.summary, change.id, { description });
      }),
    [queryClient, changeToast],
  );
  return null;
}

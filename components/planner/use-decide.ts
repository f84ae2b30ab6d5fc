import { useQueryClient } from '@tanstack/react-query';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { undoAction } from '@/components/api/undo-action';
import { countOf } from '@/lib/base/count-of';
import type { Decision, DecisionResult } from '@/lib/features/planner/schema';

export type Action = Decision['action'];

/** Each decision replaces the last one's toast, so that quick work piles none up. */
const TOAST = 'plan-decision';

const OUTCOMES: Record<Action, string> = {
  accept: 'will redirect as suggested',
  redirect: 'will redirect to',
  gone: 'will answer 410',
  leave: 'will be left out',
  reset: 'can be decided anew',
};

/** Stores a decision, and says what came of it. `path` names a single URL. */
export function useDecide(planId: string): (decision: Decision, path?: string) => Promise<void> {
  const queryClient = useQueryClient();
  async function decide(decision: Decision, path?: string): Promise<void> {
    try {
      const result = await api.post('/plans/{id}/decisions', { id: planId, body: decision });
      const { changed, replaced, version } = result;
      const undo = (): void =>
        void decide({ action: 'reset', filter: { changedIn: version }, version }, path);
      const subject = path ?? countOf(changed, 'URL');
      const outcome = `${OUTCOMES[decision.action]} ${decision.target ?? ''}`.trim();
      toast(changed > 0 ? `${subject} ${outcome}` : 'Nothing was changed', {
        id: TOAST,
        description: describeSkipped(result),
        // Taking the decision back would not restore an earlier one.
        action: changed > 0 && replaced === 0 ? undoAction(keepingToast(undo)) : undefined,
      });
    } catch (error) {
      toastFailure('Nothing was changed', error);
    }
    await queryClient.invalidateQueries({ queryKey: ['plans', planId] });
  }
  return decide;
}

/** A toast that is closing would swallow the next message with its id. */
function keepingToast(act: () => void): (event: { preventDefault(): void }) => void {
  return (event) => {
    event.preventDefault();
    act();
  };
}

function describeSkipped({ stale, unfit }: DecisionResult): string | undefined {
  const notes = [
    stale > 0 && `Left ${countOf(stale, 'URL')} that someone had just changed.`,
    unfit > 0 && `Left ${countOf(unfit, 'URL')} that this does not apply to.`,
  ];
  return notes.filter(Boolean).join(' ') || undefined;
}

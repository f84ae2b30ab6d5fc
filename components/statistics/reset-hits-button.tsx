import { useMutation } from '@tanstack/react-query';
import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { fieldRefusal } from '@/components/shared/field-refusal';
import { useActor, useCan } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';

export function ResetHitsButton({ id, hits }: { id: string; hits: number }): ReactNode {
  const can = useCan();
  const actor = useActor();
  const changeToast = useChangeToast();
  const reset = useMutation({
    mutationFn: () => api.post('/redirects/bulk', { body: { action: 'resetHits', ids: [id] } }),
    onSuccess: ({ changeId }) => changeToast('Hits reset', changeId),
    onError: (error) => toastFailure('The hits were not reset', error),
  });
  if (!can('edit') || fieldRefusal(actor, 'countHits')) return null;
  return (
    <Button
      icon={<RotateCcw className="text-muted" />}
      busy={reset.isPending}
      disabledReason={hits === 0 && 'There are no hits to reset'}
      onClick={() => reset.mutate()}
    >
      Reset hits
    </Button>
  );
}

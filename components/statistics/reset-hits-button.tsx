import { useMutation } from '@tanstack/react-query';
import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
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
    onError: (error) => toast.error('The hits were not reset', { description: error.message }),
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

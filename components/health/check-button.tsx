import { useMutation, useQueryClient } from '@tanstack/react-query';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { Button } from '@/components/ui/button';

export function CheckButton(): ReactNode {
  const queryClient = useQueryClient();
  const check = useMutation({
    mutationFn: () => api.post('/integrity/check'),
    onSuccess({ changeId }) {
      const description = changeId ? 'The list is brought up to date.' : 'Nothing has changed.';
      toast('Checked all redirects', { description });
      return queryClient.invalidateQueries();
    },
    onError: (error) => toastFailure('Could not check', error),
  });
  return (
    <Button icon={<RefreshCw />} busy={check.isPending} onClick={() => check.mutate()}>
      Check now
    </Button>
  );
}

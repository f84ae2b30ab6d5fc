import { useMutation } from '@tanstack/react-query';
import { Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { apiResponse } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useListAddress } from '@/components/redirects/list-address';
import { fieldRefusal } from '@/components/redirects/list/field-refusal';
import { useActor } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { describeRule } from '@/lib/rules/describe-rule';
import type { Redirect } from '@/lib/rules/schema';

/** Deletes at once, since the toast can undo it. Only a protected redirect asks first. */
export function DeleteButton({ redirect }: { redirect: Redirect }): ReactNode {
  const router = useRouter();
  const listAddress = useListAddress();
  const changeToast = useChangeToast();
  const isBarred = fieldRefusal(useActor(), 'protected') !== null && redirect.protected;
  const [isAsking, setAsking] = useState(false);

  const deletion = useMutation({
    mutationFn: () => apiResponse(`/redirects/${redirect.id}`, { method: 'DELETE' }),
    onSuccess({ headers }) {
      router.replace(listAddress);
      changeToast('Redirect deleted', headers.get('Waypost-Change-Id'), {
        description: describeRule(redirect),
      });
    },
    onError: (error) => toast.error('Nothing was deleted', { description: error.message }),
  });

  return (
    <>
      <Button
        icon={<Trash2 />}
        busy={deletion.isPending || deletion.isSuccess}
        disabledReason={isBarred && 'Your account cannot delete a protected redirect'}
        onClick={() => (redirect.protected ? setAsking(true) : deletion.mutate())}
      >
        Delete
      </Button>
      <ConfirmDialog
        danger
        open={isAsking}
        onOpenChange={setAsking}
        title="Delete this protected redirect?"
        description={`Someone marked ${describeRule(redirect)} as one to keep.`}
        confirmLabel="Delete redirect"
        onConfirm={() => deletion.mutate()}
      />
    </>
  );
}

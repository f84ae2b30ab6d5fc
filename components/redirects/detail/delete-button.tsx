import { Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { useListAddress } from '../common/list-address';
import { useDeletion } from '../common/use-deletion';

export function DeleteButton({ redirect }: { redirect: Redirect }): ReactNode {
  const router = useRouter();
  const listAddress = useListAddress();
  const deletion = useDeletion(redirect, () => router.replace(listAddress));
  return (
    <>
      <Button
        icon={<Trash2 />}
        busy={deletion.isBusy || deletion.isDone}
        disabledReason={deletion.refusal}
        onClick={deletion.start}
      >
        Delete
      </Button>
      {deletion.confirmation}
    </>
  );
}

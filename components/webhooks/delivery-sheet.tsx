import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Sheet } from '@/components/ui/dialog';
import { Time } from '@/components/ui/time';
import type { Delivery } from '@/lib/features/webhooks/schema';
import { DeliveryBadge } from './delivery-badge';
import { useSend } from './use-webhooks';
import { describeAnswer } from './wording';

interface DeliverySheetProps {
  delivery: Delivery;
  receiver: string | undefined;
  onClose: () => void;
}

export function DeliverySheet({ delivery, receiver, onClose }: DeliverySheetProps): ReactNode {
  const { id, attempts, lastAttemptAt, nextAttemptAt, status, answer, body } = delivery;
  const resending = useSend('/webhook-deliveries/{id}/resend', id);
  return (
    <Sheet open onOpenChange={onClose} title="Delivery" description={`To ${receiver}`}>
      <div className="mb-4 flex items-center gap-2">
        <DeliveryBadge delivery={delivery} />
        <p className="flex-1">{describeAnswer(delivery)}</p>
        <Button icon={<RotateCw />} busy={resending.isPending} onClick={() => resending.mutate()}>
          Send again
        </Button>
      </div>
      <dl className="grid grid-cols-[7rem_minmax(0,1fr)] gap-y-1.5 [&>dt]:text-muted">
        <dt>Id</dt>
        <dd className="font-mono text-xs/5 wrap-anywhere">{id}</dd>
        <dt>Attempts</dt>
        <dd>{attempts}</dd>
        <dt>Last attempt</dt>
        <dd>{lastAttemptAt ? <Time exact value={lastAttemptAt} /> : 'None'}</dd>
        <dt>Next attempt</dt>
        <dd>{nextAttemptAt ? <Time exact value={nextAttemptAt} /> : 'None'}</dd>
      </dl>
      {status !== null && answer && <Listing title="Answer" text={answer} />}
      <Listing title="Event" text={JSON.stringify(JSON.parse(body), null, 2)} />
    </Sheet>
  );
}

function Listing({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <>
      <h3 className="mt-5 mb-1.5 font-medium">{title}</h3>
      <pre className="rounded-md border bg-subtle p-3 font-mono text-xs wrap-anywhere whitespace-pre-wrap">
        {text}
      </pre>
    </>
  );
}

import { useMutation } from '@tanstack/react-query';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Dialog } from '@/components/ui/dialog';
import { SkeletonRows } from '@/components/ui/skeleton';
import type { ContentReport } from '@/lib/features/pages/schema';
import { ChangeReport } from './change-report';

interface ReviewDialogProps {
  title: string;
  description?: ReactNode;
  dryRun: { data?: ContentReport; error?: Error | null; isFetching?: boolean };
  confirmLabel: string;
  danger?: boolean;
  disabledReason?: string | false;
  /** The dialog is busy until this settles. It then closes, or shows what was thrown. */
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  /** The choices that shape the change. */
  children?: ReactNode;
}

/** Shows what a change to pages would do to the redirects, and asks whether to make it. */
export function ReviewDialog(props: ReviewDialogProps): ReactNode {
  const { title, description, dryRun, confirmLabel, danger, disabledReason, onClose } = props;
  const confirm = useMutation({ mutationFn: props.onConfirm, onSuccess: onClose });
  const failure = dryRun.error ?? confirm.error;
  return (
    <Dialog
      open
      size="lg"
      title={title}
      description={description}
      onOpenChange={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant={danger ? 'danger' : 'primary'}
            busy={confirm.isPending || dryRun.isFetching}
            disabledReason={disabledReason || dryRun.error?.message}
            onClick={() => confirm.mutate()}
          >
            {confirmLabel}
          </Button>
        </>
      }
    >
      <div className="space-y-4">
        {props.children}
        {failure && <Callout tone="danger">{failure.message}</Callout>}
        {!dryRun.data && dryRun.isFetching && <SkeletonRows count={2} />}
        {dryRun.data && (
          <div className={clsx(dryRun.isFetching && 'opacity-60')}>
            <ChangeReport report={dryRun.data} />
          </div>
        )}
      </div>
    </Dialog>
  );
}

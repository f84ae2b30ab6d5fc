import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Dialog } from '@/components/ui/dialog';
import { countOf } from '@/lib/base/count-of';
import type { Chosen, NotFoundFilter, NotFoundItem } from '@/lib/features/not-found/inbox-schema';
import { AcceptDialog } from './accept-dialog';
import { PatternDialog } from './pattern-dialog';
import { RejectedList } from './rejected-list';
import { TargetDialog } from './target-dialog';
import type { InboxActions } from './use-inbox-actions';

export type InboxDialog =
  | { kind: 'accept'; filter: NotFoundFilter }
  | { kind: 'choose'; chosen: Chosen; items: NotFoundItem[]; count: number }
  | { kind: 'gone'; chosen: Chosen; count: number }
  | { kind: 'pattern'; item: NotFoundItem };

interface InboxDialogsProps {
  dialog: InboxDialog | null;
  actions: InboxActions;
  onClose: () => void;
}

/** They belong to the screen, since the row or bar that opens one goes when it is done. */
export function InboxDialogs({ dialog, ...props }: InboxDialogsProps): ReactNode {
  const { actions, onClose } = props;
  switch (dialog?.kind) {
    case 'accept':
      return <AcceptDialog {...dialog} {...props} />;
    case 'choose':
      return <TargetDialog {...dialog} {...props} />;
    case 'pattern':
      return <PatternDialog item={dialog.item} onClose={onClose} />;
    case 'gone':
      return (
        <ConfirmDialog
          open
          onOpenChange={onClose}
          title={`Answer ${countOf(dialog.count, 'dead URL')} with 410?`}
          description="Search engines take 410 Gone to mean that a page will not come back. You can undo this."
          confirmLabel="Answer 410"
          onConfirm={() => actions.run({ action: 'gone', ...dialog.chosen })}
        />
      );
    case undefined:
      return actions.rejected.length > 0 && <RejectedDialog actions={actions} />;
  }
}

function RejectedDialog({ actions }: { actions: InboxActions }): ReactNode {
  const { rejected, forgetRejected } = actions;
  return (
    <Dialog
      open
      onOpenChange={forgetRejected}
      title={`${countOf(rejected.length, 'dead URL was', 'dead URLs were')} left out`}
      footer={<Button onClick={forgetRejected}>Got it</Button>}
    >
      <RejectedList rejected={rejected} />
    </Dialog>
  );
}

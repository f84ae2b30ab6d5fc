'use client';

import { useState, type ReactNode } from 'react';
import { Button } from './button';
import { Callout } from './callout';
import { Dialog, type DialogProps } from './dialog';
import { errorMessage } from './error-message';

interface ConfirmDialogProps extends Omit<DialogProps, 'footer'> {
  /** The verb, such as "Delete 3 redirects". */
  confirmLabel: string;
  danger?: boolean;
  /** The dialog is busy until this settles. It then closes, or shows what was thrown. */
  onConfirm: () => unknown;
}

export function ConfirmDialog({
  confirmLabel,
  danger,
  onConfirm,
  onOpenChange,
  children,
  ...props
}: ConfirmDialogProps): ReactNode {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);

  function close(): void {
    setFailure(null);
    onOpenChange(false);
  }

  async function confirm(): Promise<void> {
    setBusy(true);
    try {
      await onConfirm();
      close();
    } catch (error) {
      setFailure(errorMessage(error));
    } finally {
      setBusy(false);
    }
  }

  return (
    <Dialog
      {...props}
      size="sm"
      onOpenChange={close}
      footer={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button
            variant={danger ? 'danger' : 'primary'}
            busy={isBusy}
            onClick={() => void confirm()}
          >
            {confirmLabel}
          </Button>
        </>
      }
    >
      {(children || failure) && (
        <div className="space-y-3">
          {children}
          {failure && <Callout tone="danger">{failure}</Callout>}
        </div>
      )}
    </Dialog>
  );
}

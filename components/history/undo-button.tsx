'use client';

import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useCan } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { formatNumber } from '@/components/ui/format';
import type { HistoryChange } from '@/lib/features/history/schema';

interface UndoButtonProps {
  change: HistoryChange;
  busy: boolean;
  onUndo: () => void;
}

/** Asks first where one click would change many things. */
export function UndoButton({ change, busy, onUndo }: UndoButtonProps): ReactNode {
  const can = useCan();
  const [isAsking, setAsking] = useState(false);
  // A check only records what it found.
  if (!can('edit') || change.count === 0) return null;
  const isSettings = change.entry?.subject === 'settings';
  const obstacle = change.partial
    ? 'This change also touched hosts that are not yours'
    : isSettings && !can('administer') && 'Only an administrator can change the settings';
  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        icon={<Undo2 />}
        busy={busy}
        disabledReason={obstacle}
        onClick={change.count > 1 ? () => setAsking(true) : onUndo}
      >
        Undo
      </Button>
      <ConfirmDialog
        open={isAsking}
        onOpenChange={setAsking}
        title="Undo the whole change?"
        confirmLabel={`Undo all ${formatNumber(change.count)}`}
        onConfirm={onUndo}
      >
        <p className="font-medium wrap-anywhere">{change.summary}</p>
        <p className="text-muted">All of it goes back to how it was. You can undo that too.</p>
      </ConfirmDialog>
    </>
  );
}

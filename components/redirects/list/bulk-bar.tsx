import { useMutation } from '@tanstack/react-query';
import { ChevronUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { fieldRefusal } from '@/components/shared/field-refusal';
import { useActor } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Menu, MenuItem } from '@/components/ui/menu';
import { SelectionBar } from '@/components/ui/selection-bar';
import { countOf } from '@/lib/base/count-of';
import type { BulkAction } from '@/lib/features/redirects/bulk-schema';
import { BULK_WORDING, describeOutcome } from './bulk-actions';
import { useListRefusal } from './use-list-refusal';
import type { RedirectPage } from './use-redirect-page';
import type { Selection } from './use-selection';

const BUTTONS: BulkAction[] = ['enable', 'disable', 'delete'];

interface BulkBarProps {
  selection: Selection;
  shown: RedirectPage;
  countsHits: boolean;
}

export function BulkBar({ selection, shown, countsHits }: BulkBarProps): ReactNode {
  const actor = useActor();
  const changeToast = useChangeToast();
  const [isConfirming, setConfirming] = useState(false);
  const ids = Object.keys(selection.rows);
  const count = selection.isAllMatching ? shown.total : ids.length;
  const inMenu: BulkAction[] = [
    'protect',
    'unprotect',
    ...(countsHits ? ['resetHits' as const] : []),
  ];

  async function apply(action: BulkAction): Promise<void> {
    const chosen = selection.isAllMatching
      ? { filter: shown.filter, expectedCount: count }
      : { ids };
    const versions = Object.fromEntries(shown.items.map(({ id, version }) => [id, version]));
    const body = { action, ...chosen, versions };
    const outcome = await api.post('/redirects/bulk', { body });
    const { message, description } = describeOutcome(action, outcome);
    changeToast(message, outcome.changeId, { description });
    selection.clear();
  }

  const change = useMutation({
    mutationFn: apply,
    onError: useListRefusal(),
  });

  function start(action: BulkAction): void {
    // Undo covers the rest; this one removes redirects that nobody has looked at.
    if (action === 'delete' && selection.isAllMatching) setConfirming(true);
    else change.mutate(action);
  }

  const refusal = (action: BulkAction): string | null =>
    change.isPending
      ? 'Wait for the running action'
      : fieldRefusal(actor, BULK_WORDING[action].field);
  const icon = (action: BulkAction, className?: string): ReactNode => {
    const Icon = BULK_WORDING[action].icon;
    return <Icon className={className} />;
  };

  return (
    <>
      <SelectionBar selection={selection} count={count} total={shown.total}>
        <Menu
          align="start"
          trigger={
            <Button>
              More <ChevronUp className="-mr-1 text-muted" />
            </Button>
          }
        >
          {inMenu.map((action) => (
            <MenuItem
              key={action}
              icon={icon(action)}
              disabledReason={refusal(action)}
              onSelect={() => start(action)}
            >
              {BULK_WORDING[action].label}
            </MenuItem>
          ))}
        </Menu>
        {BUTTONS.map((action) => (
          <Button
            key={action}
            variant={action === 'delete' ? 'danger' : 'secondary'}
            icon={icon(action, 'size-3.5 max-sm:hidden')}
            busy={change.isPending && change.variables === action}
            disabledReason={refusal(action)}
            onClick={() => start(action)}
          >
            {BULK_WORDING[action].label}
          </Button>
        ))}
      </SelectionBar>
      <ConfirmDialog
        danger
        open={isConfirming}
        onOpenChange={setConfirming}
        title={`Delete ${countOf(count, 'redirect')}?`}
        description="They stop answering visitors at once. Protected redirects are kept, and you can undo this."
        confirmLabel="Delete"
        onConfirm={() => change.mutate('delete')}
      />
    </>
  );
}

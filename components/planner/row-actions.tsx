import { Ban, Check, CircleMinus, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import type { Row } from '@/lib/planner/schema';

export type RowAction = 'accept' | 'pick' | 'gone' | 'leave' | 'reset';

const ICON_ACTIONS = [
  { action: 'pick', label: 'Pick a page', key: 'p', icon: <Search /> },
  { action: 'gone', label: 'Answer 410', key: 'g', icon: <Ban /> },
  { action: 'leave', label: 'Leave out', key: 'l', icon: <CircleMinus /> },
] as const;

export function offers({ state, candidates }: Row, action: RowAction): boolean {
  if (action === 'accept') return candidates.length > 0 && ['undecided', 'matched'].includes(state);
  return action === 'reset' ? state === 'decided' : state !== 'unchanged';
}

export function RowActions({
  row,
  onAct,
}: {
  row: Row;
  onAct: (action: RowAction) => void;
}): ReactNode {
  return (
    <div className="flex items-center justify-end gap-0.5">
      {offers(row, 'accept') && (
        <Button
          size="sm"
          className="mr-1"
          aria-keyshortcuts="a"
          icon={<Check />}
          onClick={() => onAct('accept')}
        >
          Accept
        </Button>
      )}
      {offers(row, 'reset') && (
        <IconButton
          size="sm"
          label="Take the decision back"
          aria-keyshortcuts="u"
          onClick={() => onAct('reset')}
        >
          <Undo2 />
        </IconButton>
      )}
      {ICON_ACTIONS.filter(({ action }) => offers(row, action)).map(
        ({ action, label, key, icon }) => (
          <IconButton
            key={action}
            size="sm"
            label={label}
            aria-keyshortcuts={key}
            onClick={() => onAct(action)}
          >
            {icon}
          </IconButton>
        ),
      )}
    </div>
  );
}

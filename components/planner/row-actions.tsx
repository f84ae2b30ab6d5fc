import { Check, Undo2 } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { Button, IconButton } from '@/components/ui/button';
import type { Row } from '@/lib/features/planner/schema';

export type RowAction = 'accept' | 'pick' | 'gone' | 'leave' | 'reset';

const OTHER_ACTIONS = [
  { action: 'pick', text: 'Pick…', label: 'Pick a page', key: 'p' },
  { action: 'gone', text: '410', label: 'Answer 410', key: 'g' },
  { action: 'leave', text: 'Leave out', label: 'Leave out', key: 'l' },
] as const;

export function offers({ state, candidates }: Row, action: RowAction): boolean {
  if (action === 'accept') return candidates.length > 0 && ['undecided', 'matched'].includes(state);
  return action === 'reset' ? state === 'decided' : state !== 'unchanged';
}

interface RowActionsProps {
  row: Row;
  onAct: (action: RowAction) => void;
}

export function RowActions({ row, onAct }: RowActionsProps): ReactNode {
  // A match is applied as it is, so nothing should urge anyone to accept it.
  const isOpen = row.state === 'undecided';
  // The second click of a double click would meet the row that has moved up in the meantime.
  const once = (action: RowAction) => (event: MouseEvent) => event.detail <= 1 && onAct(action);
  return (
    <div className="flex items-center justify-end gap-0.5">
      {offers(row, 'accept') && (
        <Button
          size="sm"
          variant={isOpen ? 'secondary' : 'ghost'}
          aria-keyshortcuts="a"
          icon={isOpen && <Check />}
          onClick={once('accept')}
        >
          {isOpen ? 'Accept' : 'Confirm'}
        </Button>
      )}
      {offers(row, 'reset') && (
        <IconButton
          size="sm"
          label="Take the decision back"
          aria-keyshortcuts="u"
          onClick={once('reset')}
        >
          <Undo2 />
        </IconButton>
      )}
      {OTHER_ACTIONS.filter(({ action }) => offers(row, action)).map(
        ({ action, text, label, key }) => (
          <Button
            key={action}
            size="sm"
            variant="ghost"
            aria-label={label}
            aria-keyshortcuts={key}
            onClick={once(action)}
          >
            {text}
          </Button>
        ),
      )}
    </div>
  );
}

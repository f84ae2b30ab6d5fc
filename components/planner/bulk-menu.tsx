import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { CONFIDENCE_LEVELS, formatConfidence } from '@/components/suggestions/confidence';
import { Button } from '@/components/ui/button';
import { formatNumber } from '@/components/ui/format';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import type { Action } from './use-decide';

interface BulkMenuProps {
  total: number;
  isBusy: boolean;
  onDecide: (action: Action, minConfidence?: number) => void;
  onPick: () => void;
}

/** One decision for all rows of the tab and search, on every page. */
export function BulkMenu({ total, isBusy, onDecide, onPick }: BulkMenuProps): ReactNode {
  return (
    <Menu
      trigger={
        <Button busy={isBusy}>
          Decide for all {formatNumber(total)} <ChevronDown className="-mr-1 text-muted" />
        </Button>
      }
    >
      {CONFIDENCE_LEVELS.map(({ least }) => (
        <MenuItem key={least} onSelect={() => onDecide('accept', least)}>
          {least > 0
            ? `Accept suggestions from ${formatConfidence(least)}`
            : 'Accept every suggestion'}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem onSelect={onPick}>Send to one page…</MenuItem>
      <MenuItem onSelect={() => onDecide('gone')}>Answer 410</MenuItem>
      <MenuItem onSelect={() => onDecide('leave')}>Leave out</MenuItem>
      <MenuSeparator />
      <MenuItem onSelect={() => onDecide('reset')}>Take decisions back</MenuItem>
    </Menu>
  );
}

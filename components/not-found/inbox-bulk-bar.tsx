import { Ban, Check, CornerUpRight, Eye, EyeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { SelectionBar } from '@/components/ui/selection-bar';
import type { Chosen } from '@/lib/features/not-found/inbox-schema';
import type { InboxTools } from './inbox-tools';
import { acceptAsShown } from './use-inbox-actions';
import { useRefusals } from './use-refusals';

const ICON = 'size-3.5 max-sm:hidden';

export function InboxBulkBar({ shown, selection, actions, openDialog }: InboxTools): ReactNode {
  const refusals = useRefusals();
  const { isAllMatching } = selection;
  const { filter, total } = shown;
  const items = shown.items.filter(({ id }) => id in selection.rows);
  const count = isAllMatching ? total : items.length;
  const chosen: Chosen = isAllMatching ? { filter } : { ids: items.map(({ id }) => id) };
  const isIgnored = filter.state === 'ignored';
  const hasSuggestions = isAllMatching || items.some(({ suggestions }) => suggestions.length > 0);
  const wait = actions.pending && 'Wait for the running action';

  // Rows on other pages have not been looked at, so these two show first what they will do.
  const accept = (): void =>
    isAllMatching ? openDialog({ kind: 'accept', filter }) : actions.start(acceptAsShown(items));
  const answerGone = (): void =>
    isAllMatching
      ? openDialog({ kind: 'gone', chosen, count })
      : actions.start({ action: 'gone', ...chosen });

  return (
    <SelectionBar {...{ selection, count, total }}>
      <Button
        icon={isIgnored ? <Eye className={ICON} /> : <EyeOff className={ICON} />}
        disabledReason={wait}
        onClick={() => actions.start({ ...chosen, ignored: !isIgnored })}
      >
        {isIgnored ? 'Stop ignoring' : 'Ignore'}
      </Button>
      <Button
        icon={<Ban className={ICON} />}
        aria-label="Answer 410"
        disabledReason={wait ?? refusals.gone}
        onClick={answerGone}
      >
        <span>
          <span className="max-sm:hidden">Answer </span>410
        </span>
      </Button>
      <Button
        icon={<CornerUpRight className={ICON} />}
        disabledReason={wait ?? refusals.redirect}
        onClick={() => openDialog({ kind: 'choose', chosen, items, count })}
      >
        Redirect…
      </Button>
      <Button
        variant="primary"
        icon={<Check className={ICON} />}
        disabledReason={wait ?? refusals.redirect ?? (!hasSuggestions && 'None has a suggestion')}
        onClick={accept}
      >
        Accept{isAllMatching && '…'}
      </Button>
    </SelectionBar>
  );
}

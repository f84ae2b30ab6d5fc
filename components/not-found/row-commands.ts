import type { NotFoundItem } from '@/lib/features/not-found/inbox-schema';
import type { InboxTools } from './inbox-tools';
import { acceptAsShown } from './use-inbox-actions';

export type RowCommands = Record<'accept' | 'choose' | 'gone' | 'toggleIgnored', () => void>;

/** What can be done with one entry, by button, menu or key. */
export function rowCommands(item: NotFoundItem, { actions, openDialog }: InboxTools): RowCommands {
  const ids = [item.id];
  return {
    accept: () => item.suggestions.length > 0 && actions.start(acceptAsShown([item])),
    choose: () => openDialog({ kind: 'choose', chosen: { ids }, items: [item], count: 1 }),
    gone: () => actions.start({ action: 'gone', ids }),
    toggleIgnored: () => actions.start({ ids, ignored: item.state !== 'ignored' }),
  };
}

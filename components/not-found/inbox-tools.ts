import type { Selection } from '@/components/redirects/list/use-selection';
import type { InboxDialog } from './inbox-dialogs';
import type { InboxPage } from './use-inbox';
import type { InboxActions } from './use-inbox-actions';

/** What the screen hands to its table and its bulk bar. */
export interface InboxTools {
  shown: InboxPage;
  selection: Selection;
  actions: InboxActions;
  openDialog: (dialog: InboxDialog) => void;
}

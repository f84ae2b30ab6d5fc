'use client';

import { CheckCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { usePageInRange } from '@/components/redirects/list/use-page-in-range';
import { useSelection } from '@/components/redirects/list/use-selection';
import { useCan } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/empty-state';
import { formatNumber } from '@/components/ui/format';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { SkeletonRows } from '@/components/ui/skeleton';
import { Tab, TabList, TabPanel, Tabs } from '@/components/ui/tabs';
import { useHotkey } from '@/components/ui/use-hotkey';
import {
  INBOX_STATES,
  type InboxState,
  type NotFoundItem,
} from '@/lib/features/not-found/inbox-schema';
import { EmptyInbox } from './empty-inbox';
import { ImportDeadUrls } from './import-dialog';
import { InboxBulkBar } from './inbox-bulk-bar';
import { InboxDialogs, type InboxDialog } from './inbox-dialogs';
import { InboxFilters } from './inbox-filters';
import { InboxTable } from './inbox-table';
import { NoSiteNote } from './no-site-note';
import { useInboxPage, useInboxView } from './use-inbox';
import { useInboxActions } from './use-inbox-actions';
import { useRefusals } from './use-refusals';

const NO_ITEMS: NotFoundItem[] = [];
const STATE_LABELS: Record<InboxState, string> = {
  open: 'Open',
  resolved: 'Resolved',
  ignored: 'Ignored',
};

export function InboxScreen(): ReactNode {
  const canEdit = useCan()('edit');
  const refusals = useRefusals();
  const view = useInboxView();
  const list = useInboxPage(view);
  const shown = list.data;
  const items = shown?.items ?? NO_ITEMS;
  const selection = useSelection(items, JSON.stringify([view, shown?.filter, shown?.page]));
  const actions = useInboxActions(selection.clear);
  const [dialog, setDialog] = useState<InboxDialog | null>(null);

  const hasSelection = Object.keys(selection.rows).length > 0;
  const isFiltered = Object.keys(view.filter).length > 0;
  const isBlank = shown?.hosts.length === 0;
  useHotkey('Escape', hasSelection ? selection.clear : view.clearFilters, {
    enabled: hasSelection || isFiltered,
  });
  usePageInRange(list, view);

  function content(): ReactNode {
    if (list.isError) {
      return (
        <ErrorState
          title="The inbox could not be loaded"
          error={list.error}
          onRetry={list.refetch}
        />
      );
    }
    if (shown?.total === 0) return <EmptyInbox shown={shown} onClear={view.clearFilters} />;
    if (!shown || items.length === 0) {
      return (
        <div className="p-3">
          <SkeletonRows count={10} />
        </div>
      );
    }
    const tools = { shown, selection, actions, openDialog: setDialog };
    return (
      <>
        <InboxTable {...tools} view={view} isStale={list.isPlaceholderData} />
        <div className="sticky bottom-0 flex min-h-12 items-center border-t bg-surface px-3 py-2">
          {hasSelection ? (
            <InboxBulkBar {...tools} />
          ) : (
            <Pagination
              {...{ page: view.page, pageSize: view.pageSize, total: shown.total }}
              onPageChange={view.setPage}
              onPageSizeChange={view.setPageSize}
            />
          )}
        </div>
      </>
    );
  }

  const body = <div className="@container overflow-clip rounded-lg border">{content()}</div>;
  return (
    <>
      <PageHeader
        title="Not found"
        actions={
          canEdit && (
            <>
              <ImportDeadUrls />
              {shown?.filter.state === 'open' && shown.total > 0 && (
                <Button
                  variant="primary"
                  icon={<CheckCheck className="max-sm:hidden" />}
                  disabledReason={refusals.redirect}
                  onClick={() => setDialog({ kind: 'accept', filter: shown.filter })}
                >
                  Accept suggestions…
                </Button>
              )}
            </>
          )
        }
      />
      {isBlank ? (
        body
      ) : (
        <Tabs
          value={view.state}
          activationMode="manual"
          onValueChange={(state) => view.setState(state as InboxState)}
        >
          <TabList label="State">
            {INBOX_STATES.map((state) => (
              <Tab key={state} value={state}>
                {STATE_LABELS[state]}{' '}
                <span className="font-normal text-muted tabular-nums">
                  {shown && formatNumber(shown.counts[state])}
                </span>
              </Tab>
            ))}
          </TabList>
          <TabPanel value={view.state} className="mt-3! space-y-3">
            <InboxFilters view={view} hosts={shown?.hosts ?? []} />
            <NoSiteNote items={items} />
            {body}
          </TabPanel>
        </Tabs>
      )}
      <InboxDialogs dialog={dialog} actions={actions} onClose={() => setDialog(null)} />
    </>
  );
}

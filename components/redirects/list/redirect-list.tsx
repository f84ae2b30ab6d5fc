'use client';

import { Plus } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useSettings } from '@/components/api/use-settings';
import { ExportDialog } from '@/components/export/export-dialog';
import { useFacets } from '@/components/shared/use-facets';
import { useCan } from '@/components/shell/actor';
import { Badge } from '@/components/ui/badge';
import { LinkButton } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/empty-state';
import { formatNumber } from '@/components/ui/format';
import { Kbd } from '@/components/ui/kbd';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { SearchInput } from '@/components/ui/search-input';
import { SkeletonRows } from '@/components/ui/skeleton';
import { useHotkey } from '@/components/ui/use-hotkey';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { BulkBar } from './bulk-bar';
import { DisplayMenu } from './display-menu';
import { NothingMatches, NothingYet } from './empty-states';
import { filterChoices } from './filter-choices';
import { FilterChips, FilterMenu } from './filters';
import { Rows } from './rows';
import { useListState } from './use-list-state';
import { usePageInRange } from './use-page-in-range';
import { useRedirectPage } from './use-redirect-page';
import { useRedirectTable } from './use-redirect-table';
import { useSelection } from './use-selection';

const NEW_REDIRECT = '/admin/redirects/new';
const NO_ITEMS: Redirect[] = [];

export function RedirectList(): ReactNode {
  const router = useRouter();
  const canEdit = useCan()('edit');
  const settings = useSettings();
  const countsHits = settings.data?.countHits ?? true;
  const facets = useFacets().data;
  const state = useListState();
  const list = useRedirectPage(state);
  const shown = list.data;
  const items = shown?.items ?? NO_ITEMS;
  const selection = useSelection(items, JSON.stringify([state, shown?.filter, shown?.page]));
  const table = useRedirectTable({ items, state, selection, countsHits });

  const choices = filterChoices(facets, countsHits);
  const hasSelection = Object.keys(selection.rows).length > 0;
  const isFiltered = Object.keys(state.filter).length > 0;
  const isBlank =
    shown?.total === 0 && Object.values(shown.filter).every((value) => value === undefined);

  useHotkey('c', () => router.push(NEW_REDIRECT), { enabled: canEdit });
  useHotkey('Escape', hasSelection ? selection.clear : state.clearFilters, {
    enabled: hasSelection || isFiltered,
  });

  usePageInRange(list, state);

  function content(): ReactNode {
    if (list.isError)
      return (
        <ErrorState
          title="The redirects could not be loaded"
          error={list.error}
          onRetry={list.refetch}
        />
      );
    if (isBlank) return <NothingYet />;
    if (shown?.total === 0) return <NothingMatches onClear={state.clearFilters} />;
    if (!shown || items.length === 0 || settings.isPending)
      return (
        <div className="p-3">
          <SkeletonRows count={10} />
        </div>
      );
    return (
      <>
        <Rows table={table} hosts={facets?.hosts ?? []} isStale={list.isPlaceholderData} />
        <div className="sticky bottom-0 flex min-h-12 items-center border-t bg-surface px-3 py-2">
          {hasSelection ? (
            <BulkBar selection={selection} shown={shown} countsHits={countsHits} />
          ) : (
            <Pagination
              page={state.page}
              pageSize={state.pageSize}
              total={shown.total}
              onPageChange={state.setPage}
              onPageSizeChange={state.setPageSize}
            />
          )}
        </div>
      </>
    );
  }

  return (
    <>
      <PageHeader
        title="Redirects"
        meta={
          facets &&
          facets.total > 0 && <Badge className="tabular-nums">{formatNumber(facets.total)}</Badge>
        }
        actions={
          <>
            {!isBlank && (
              <ExportDialog
                filter={state.filter}
                selectedIds={selection.isAllMatching ? [] : Object.keys(selection.rows)}
              />
            )}
            {canEdit && (
              <LinkButton
                variant="primary"
                icon={<Plus />}
                href={NEW_REDIRECT}
                aria-keyshortcuts="c"
              >
                New redirect <Kbd className="-mr-1 ml-0.5">C</Kbd>
              </LinkButton>
            )}
          </>
        }
      />
      {(!isBlank || isFiltered) && (
        <div className="mb-3 space-y-2">
          <div className="flex items-center gap-2">
            <FilterMenu choices={choices} state={state} />
            <SearchInput
              label="Search, or paste a URL"
              className="max-w-md flex-1"
              value={state.filter.q ?? ''}
              onChange={(text) => state.setFilter('q', text)}
            />
            <DisplayMenu table={table} state={state} countsHits={countsHits} />
          </div>
          <FilterChips choices={choices} state={state} />
        </div>
      )}
      <div className="@container overflow-clip rounded-lg border">{content()}</div>
    </>
  );
}

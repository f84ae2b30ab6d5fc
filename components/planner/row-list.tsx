import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useCan } from '@/components/shell/actor';
import { PageChooser } from '@/components/suggestions/page-chooser';
import type { PageSearch } from '@/components/suggestions/page-search';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { ErrorState } from '@/components/ui/empty-state';
import { Pagination } from '@/components/ui/pagination';
import { SearchInput } from '@/components/ui/search-input';
import { SkeletonRows } from '@/components/ui/skeleton';
import { useSettled } from '@/components/ui/use-settled';
import { countOf } from '@/lib/base/count-of';
import type { Decision, Plan } from '@/lib/features/planner/schema';
import { BulkMenu } from './bulk-menu';
import { NoRows } from './no-rows';
import { RowTable } from './row-table';
import { useDecide } from './use-decide';
import { usePlanView, type PlanTab } from './use-plan-view';

const PAGE_SIZE = 50;

export function RowList({
  plan,
  state,
}: {
  plan: Plan;
  state: Exclude<PlanTab, 'sections'>;
}): ReactNode {
  const [{ q, section, page }, setView] = usePlanView();
  const mayDecide = useCan()('edit') && state !== 'unchanged';
  const decide = useDecide(plan.id);
  const [isPicking, setPicking] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const [toConfirm, setToConfirm] = useState<Decision | null>(null);
  const filter = { state, q: useSettled(q), section };
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: ['plans', plan.id, 'rows', filter, page],
    queryFn: ({ signal }) =>
      api.get('/plans/{id}/rows', {
        id: plan.id,
        query: { ...filter, page, pageSize: PAGE_SIZE },
        signal,
      }),
    placeholderData: keepPreviousData,
  });
  const isStale = isPlaceholderData || q !== filter.q;
  const lastPage = data && !isStale ? Math.max(Math.ceil(data.total / PAGE_SIZE), 1) : page;
  useEffect(() => {
    if (page > lastPage) setView({ page: lastPage }, 'replace');
  }, [page, lastPage, setView]);

  const search: PageSearch = async (text, signal) => {
    const options = { id: plan.id, query: { q: text }, signal };
    return (await api.get('/plans/{id}/new-urls', options)).items;
  };

  function decideAll(choice: Pick<Decision, 'action' | 'target'>, minConfidence?: number): void {
    const decision = {
      ...choice,
      filter: { ...filter, minConfidence },
      version: data?.version ?? 0,
    };
    const mayReplace = ['decided', 'all', 'problems'].includes(state) && plan.counts.decided > 0;
    if (mayReplace) return setToConfirm(decision);
    setBusy(true);
    void decide(decision).finally(() => setBusy(false));
  }

  function renderRows(): ReactNode {
    if (error) return <ErrorState error={error} onRetry={refetch} />;
    if (!data || page > lastPage) return <SkeletonRows />;
    if (data.total === 0) return <NoRows state={state} />;
    return (
      <>
        <RowTable
          rows={data.items}
          isStale={isStale}
          showsState={state === 'all' || state === 'problems'}
          search={search}
          onDecide={
            mayDecide
              ? (row, choice) =>
                  void decide({ ...choice, ids: [row.id], version: data.version }, row.path)
              : undefined
          }
        />
        <div className="border-t px-3 py-2">
          <Pagination
            page={page}
            pageSize={PAGE_SIZE}
            total={data.total}
            onPageChange={(next) => setView({ page: next })}
          />
        </div>
      </>
    );
  }

  return (
    <>
      <div className="mb-3 flex flex-wrap items-center gap-2">
        <SearchInput
          label={state === 'problems' ? 'Search URLs and problems' : 'Search URLs'}
          className="max-sm:flex-1 sm:w-72"
          value={q}
          onChange={(text) => setView({ q: text }, 'replace')}
        />
        {section && (
          <Button
            aria-label={`Remove the filter: section ${section}`}
            onClick={() => setView({ section: '' })}
          >
            <span className="max-w-48 truncate font-mono text-xs">{section}</span>
            <X className="size-3.5 text-muted" />
          </Button>
        )}
        {mayDecide && data && data.total > 1 && (
          <div className="ml-auto">
            <BulkMenu
              total={data.total}
              isBusy={isBusy || isStale}
              onDecide={(action, minConfidence) => decideAll({ action }, minConfidence)}
              onPick={() => setPicking(true)}
            />
          </div>
        )}
      </div>
      <Card flush>{renderRows()}</Card>
      {isPicking && (
        <PageChooser
          allowsTyped="url"
          title={`Send ${countOf(data?.total ?? 0, 'URL')} to one page or URL`}
          candidates={[]}
          search={search}
          onClose={() => setPicking(false)}
          onChoose={({ path }) => {
            setPicking(false);
            decideAll({ action: 'redirect', target: path });
          }}
        />
      )}
      <ConfirmDialog
        open={toConfirm !== null}
        onOpenChange={() => setToConfirm(null)}
        title="Replace earlier decisions?"
        description={`This also applies to those of the ${countOf(data?.total ?? 0, 'URL')} that have a decision, and that cannot be undone.`}
        confirmLabel="Replace"
        onConfirm={() => toConfirm && decide(toConfirm)}
      />
    </>
  );
}

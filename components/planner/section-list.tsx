import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { ArrowRight, FolderTree } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useCan } from '@/components/shell/actor';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Switch } from '@/components/ui/checkbox';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { formatNumber } from '@/components/ui/format';
import { Pagination } from '@/components/ui/pagination';
import { SkeletonRows } from '@/components/ui/skeleton';
import { UrlText } from '@/components/ui/url-text';
import { countOf } from '@/lib/base/count-of';
import type { Plan, Section } from '@/lib/features/planner/schema';
import { usePlanView } from './use-plan-view';

const PAGE_SIZE = 25;

export function SectionList({ plan }: { plan: Plan }): ReactNode {
  const [{ page }, setView] = usePlanView();
  const { data, error, refetch } = useQuery({
    queryKey: ['plans', plan.id, 'sections'],
    queryFn: ({ signal }) => api.get('/plans/{id}/sections', { id: plan.id, signal }),
    refetchOnWindowFocus: false,
  });

  function renderSections(): ReactNode {
    if (error) return <ErrorState error={error} onRetry={refetch} />;
    if (!data) return <SkeletonRows count={3} />;
    const total = data.items.length;
    if (total === 0) {
      return (
        <EmptyState
          icon={<FolderTree />}
          title="No section has moved as a whole"
          description="Each URL gets a redirect of its own. More decisions may bring a section to light."
        />
      );
    }
    const shown = Math.min(page, Math.ceil(total / PAGE_SIZE));
    return (
      <>
        <ul aria-label="Sections" className="divide-y">
          {data.items.slice((shown - 1) * PAGE_SIZE, shown * PAGE_SIZE).map((section) => (
            <SectionRow key={`${section.from} ${section.to}`} plan={plan} section={section} />
          ))}
        </ul>
        {total > PAGE_SIZE && (
          <div className="border-t px-3 py-2">
            <Pagination
              page={shown}
              pageSize={PAGE_SIZE}
              total={total}
              onPageChange={(next) => setView({ page: next })}
            />
          </div>
        )}
      </>
    );
  }

  return (
    <>
      <p className="mb-3 flex min-h-8 items-center text-muted">
        Where a whole section moved alike, one prefix rule does the work of many, and also catches
        the URLs that your files missed.
      </p>
      <Card flush>{renderSections()}</Card>
    </>
  );
}

function SectionRow({ plan, section }: { plan: Plan; section: Section }): ReactNode {
  const { from, to, moved, exceptions, obstacle } = section;
  const queryClient = useQueryClient();
  const mayEdit = useCan()('edit');
  const [, setView] = usePlanView();
  const [isOn, setOn] = useState(section.isOn);
  const save = useMutation({
    scope: { id: `section ${from}` },
    mutationFn: (value: boolean) =>
      api.patch('/plans/{id}/sections', { id: plan.id, body: { from, isOn: value } }),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ['plans', plan.id] }),
    onError(error, value) {
      setOn(!value);
      toastFailure('Nothing was changed', error);
    },
  });
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-3 py-2.5">
      <div className="min-w-0 flex-1 basis-64">
        <p className="flex min-w-0 flex-wrap items-center gap-x-2">
          <UrlText value={withRest(from)} />
          <ArrowRight aria-label="to" className="size-3.5 text-muted" />
          <UrlText value={withRest(to)} />
        </p>
        <p className="text-xs wrap-anywhere text-muted">
          {exceptions > 0 ? `${formatNumber(moved)} of its` : 'All its'}{' '}
          {countOf(moved + exceptions, 'URL')} moved alike. {obstacle}
        </p>
      </div>
      <Button
        size="sm"
        variant="ghost"
        onClick={() => setView({ tab: 'all', section: from, q: '' })}
      >
        Show the URLs
      </Button>
      <div className="flex w-28 justify-end">
        {obstacle === null ? (
          <Switch
            label="One rule"
            aria-label={`One rule for ${from}`}
            checked={isOn}
            disabled={!mayEdit}
            onChange={({ target }) => {
              setOn(target.checked);
              save.mutate(target.checked);
            }}
          />
        ) : (
          <Badge>A rule for each</Badge>
        )}
      </div>
    </li>
  );
}

function withRest(prefix: string): string {
  return `${prefix === '/' ? '' : prefix}/…`;
}

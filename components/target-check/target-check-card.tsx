'use client';

import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useCan } from '@/components/shell/actor';
import { Button, LinkButton } from '@/components/ui/button';
import { Card, Section } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/empty-state';
import { formatNumber } from '@/components/ui/format';
import { Pagination } from '@/components/ui/pagination';
import { Time } from '@/components/ui/time';
import { UrlText } from '@/components/ui/url-text';
import type { Outcome, TargetCheck, TargetResult } from '@/lib/features/target-check/schema';

const PAGE_SIZE = 10;

const OUTCOMES: { outcome: Outcome; label: string; none: string }[] = [
  { outcome: 'ok', label: 'Working', none: 'No target answered well.' },
  { outcome: 'broken', label: 'Broken', none: 'No target answered 404 or 410.' },
  { outcome: 'unknown', label: 'Unknown', none: 'No target gave an unclear answer.' },
  { outcome: 'skipped', label: 'Not checked', none: 'No target was left out.' },
];

export function TargetCheckCard(): ReactNode {
  const [view, setView] = useState({ outcome: 'unknown' as Outcome, page: 1 });
  const check = useTargetCheck(view);
  const isAdministrator = useCan()('administer');
  const starting = useMutation({
    mutationFn: () => api.post('/target-check'),
    onError: (error) => toastFailure('The check did not start', error),
    onSettled: () => check.refetch(),
  });
  if (check.isLoadingError) return <ErrorState error={check.error} onRetry={check.refetch} />;
  if (!check.data) return null;

  const { state, finishedAt, counts, items, total } = check.data;
  const action =
    state === 'off' ? (
      <LinkButton href="/admin/settings">Switch on in Settings</LinkButton>
    ) : (
      <Button busy={state === 'running' || starting.isPending} onClick={() => starting.mutate()}>
        Check targets now
      </Button>
    );
  return (
    <Section
      title="Target check"
      description={<Status {...check.data} />}
      actions={isAdministrator && action}
    >
      {state !== 'off' && finishedAt && (
        <Card flush>
          <div className="grid grid-cols-2 border-b sm:grid-cols-4">
            {OUTCOMES.map(({ outcome, label }) => (
              <button
                key={outcome}
                type="button"
                aria-pressed={outcome === view.outcome}
                className="px-3 py-2.5 text-left -outline-offset-2 hover:bg-subtle aria-pressed:bg-accent-soft aria-pressed:text-accent-ink"
                onClick={() => setView({ outcome, page: 1 })}
              >
                <span className="font-semibold tabular-nums">{formatNumber(counts[outcome])}</span>{' '}
                {label}
              </button>
            ))}
          </div>
          {total === 0 && (
            <p className="px-3 py-2.5 text-muted">
              {OUTCOMES.find(({ outcome }) => outcome === view.outcome)?.none}
            </p>
          )}
          <Results items={items} />
          {(total > PAGE_SIZE || view.page > 1) && (
            <div className="border-t px-3 py-2">
              <Pagination
                page={view.page}
                pageSize={PAGE_SIZE}
                total={total}
                onPageChange={(page) => setView({ ...view, page })}
              />
            </div>
          )}
        </Card>
      )}
    </Section>
  );
}

function useTargetCheck(view: { outcome: Outcome; page: number }): UseQueryResult<TargetCheck> {
  const queryClient = useQueryClient();
  return useQuery({
    queryKey: ['target-check', view],
    async queryFn({ signal, queryKey }) {
      const before = queryClient.getQueryData<TargetCheck>(queryKey);
      const query = { ...view, pageSize: PAGE_SIZE };
      const check = await api.get('/target-check', { query, signal });
      // A check that has ended may have changed the problems shown around this card.
      if (before && before.finishedAt !== check.finishedAt) {
        void queryClient.invalidateQueries({
          predicate: (other) => other.queryKey[0] !== queryKey[0],
        });
      }
      return check;
    },
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => state.data?.state === 'running' && 1500,
  });
}

function Status({ state, finishedAt }: TargetCheck): ReactNode {
  if (state === 'off') return 'Off. When on, it finds targets that answer 404 or 410, once a day.';
  if (state === 'running') return 'Checking the targets. You can leave this page.';
  if (!finishedAt) return 'No check has finished yet.';
  return (
    <>
      Last run <Time value={finishedAt} />. An unknown answer never marks a redirect as broken.
    </>
  );
}

function Results({ items }: { items: TargetResult[] }): ReactNode {
  return (
    <ul aria-label="Targets" className="divide-y">
      {items.map(({ ruleId, target, detail }) => (
        <li key={ruleId} className="grid gap-x-4 px-3 py-2 sm:grid-cols-2">
          <UrlText value={target} href={`/admin/redirects/${ruleId}`} />
          <span className="text-muted">{detail}</span>
        </li>
      ))}
    </ul>
  );
}

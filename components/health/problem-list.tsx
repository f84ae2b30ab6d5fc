import { keepPreviousData, useQuery } from '@tanstack/react-query';
import clsx from 'clsx';
import { CircleCheck, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { Pagination } from '@/components/ui/pagination';
import { SkeletonRows } from '@/components/ui/skeleton';
import type { ProblemKind, RuleRemedy } from '@/lib/features/health/schema';
import { ProblemRow } from './problem-row';

const PAGE_SIZE = 25;

interface ProblemListProps {
  query: { kind: ProblemKind | null; ruleId: string; page: number };
  onPageChange: (page: number) => void;
  onShowAll: () => void;
  /** Absent for those who may only read. */
  onRemedy?: (remedy: RuleRemedy) => void;
}

export function ProblemList(props: ProblemListProps): ReactNode {
  const { query, onPageChange, onShowAll, onRemedy } = props;
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: ['integrity', 'problems', query],
    queryFn: ({ signal }) =>
      api.get('/integrity/problems', { query: { ...query, pageSize: PAGE_SIZE }, signal }),
    placeholderData: keepPreviousData,
  });
  if (error || !data?.items.length) {
    const isNarrowed = Boolean(query.kind ?? query.ruleId) || query.page > 1;
    return (
      <Card flush>
        {error && <ErrorState error={error} onRetry={refetch} />}
        {!error && (data ? <NoProblems {...{ isNarrowed, onShowAll }} /> : <SkeletonRows />)}
      </Card>
    );
  }
  return (
    <Card flush>
      <ul aria-label="Problems" className={clsx('divide-y', isPlaceholderData && 'opacity-60')}>
        {data.items.map((problem) => (
          <ProblemRow key={problem.redirect.id} problem={problem} onRemedy={onRemedy} />
        ))}
      </ul>
      {data.total > PAGE_SIZE && (
        <div className="border-t px-4 py-2">
          <Pagination
            page={query.page}
            pageSize={PAGE_SIZE}
            total={data.total}
            onPageChange={onPageChange}
          />
        </div>
      )}
    </Card>
  );
}

function NoProblems(props: { isNarrowed: boolean; onShowAll: () => void }): ReactNode {
  return props.isNarrowed ? (
    <EmptyState icon={<SearchX />} title="Nothing to fix here">
      <Button onClick={props.onShowAll}>Show all problems</Button>
    </EmptyState>
  ) : (
    <EmptyState
      icon={<CircleCheck className="text-success" />}
      title="No problems found"
      description="Loops, chains, broken targets and redirects that are never used will be listed here."
    />
  );
}

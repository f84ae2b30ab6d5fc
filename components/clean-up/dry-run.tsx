import clsx from 'clsx';
import { Sparkles, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useSettings } from '@/components/api/use-settings';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card, Section } from '@/components/ui/card';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { SkeletonRows } from '@/components/ui/skeleton';
import { countOf } from '@/lib/base/count-of';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';
import type { CleanUpResult } from '@/lib/features/clean-up/schema';
import { describeCriteria, includesUsed } from './describe-criteria';
import { SampleTable } from './sample-table';
import { useDryRun } from './use-dry-run';

interface DryRunProps {
  /** Undefined while one of them is not valid. */
  criteria: Criteria | undefined;
  isTyping: boolean;
}

/** What the criteria would delete, and the button that does so. */
export function DryRun({ criteria, isTyping }: DryRunProps): ReactNode {
  const [confirming, setConfirming] = useState<number>();
  const changeToast = useChangeToast();
  const isCounting = useSettings().data?.countHits ?? true;
  const run = useDryRun(criteria, isTyping);
  const count = run.data?.count ?? 0;
  const isCurrent = run.isSuccess && !run.isPlaceholderData;

  async function deleteThem(): Promise<void> {
    const body = { ...criteria, expectedCount: confirming };
    const done = await api.post('/cleanup', { body }).finally(run.refetch);
    changeToast(`Deleted ${countOf(done.count, 'redirect')}`, done.changeId);
  }

  function findings(): ReactNode {
    if (run.isError) return <ErrorState error={run.error} onRetry={run.refetch} />;
    if (!run.data) return criteria ? <SkeletonRows count={3} /> : <EmptyState title={FIX_FIRST} />;
    if (count > 0) return <SampleTable sample={run.data.sample} count={count} />;
    return (
      <EmptyState
        icon={<Sparkles />}
        title="Nothing to clean up"
        description={
          isCounting
            ? 'No redirects match these criteria.'
            : 'Hits are not being counted, so no redirect is known to be unused.'
        }
      />
    );
  }

  return (
    <Section
      title={count > 0 ? `${countOf(count, 'redirect')} would go` : 'What would go'}
      description={describeKept(run.data?.kept)}
      actions={
        <Button
          variant="danger"
          icon={<Trash2 />}
          disabledReason={
            (!criteria && FIX_FIRST) ||
            (!isCurrent && 'Wait for the list of what would go') ||
            (count === 0 && 'There is nothing to delete')
          }
          onClick={() => setConfirming(count)}
        >
          Delete{count > 0 && ` ${countOf(count, 'redirect')}`}
        </Button>
      }
    >
      <Card flush aria-busy={!isCurrent} className={clsx(run.isPlaceholderData && 'opacity-60')}>
        {findings()}
      </Card>
      {criteria && confirming !== undefined && (
        <ConfirmDialog
          open
          danger
          onOpenChange={() => setConfirming(undefined)}
          title={`Delete ${countOf(confirming, 'redirect')}?`}
          description={`${describeCriteria(criteria)}. You can undo this, later too from the history.`}
          confirmLabel="Delete"
          onConfirm={deleteThem}
        >
          {includesUsed(criteria) && (
            <Callout tone="warning">Visitors may still be using some of them.</Callout>
          )}
        </ConfirmDialog>
      )}
    </Section>
  );
}

const FIX_FIRST = 'Fix the marked criterion first';

function describeKept(kept: CleanUpResult['kept'] | undefined): string {
  const reasons = [
    kept?.protected && countOf(kept.protected, 'protected redirect'),
    kept?.chainLinks && `${countOf(kept.chainLinks, 'redirect')} that others lead to`,
  ].filter(Boolean);
  if (reasons.length === 0) return 'Protected redirects always stay.';
  return `${reasons.join(' and ')} will stay.`;
}

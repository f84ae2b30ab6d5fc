import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Card } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { ErrorState } from '@/components/ui/empty-state';
import { SkeletonRows } from '@/components/ui/skeleton';
import { countOf } from '@/lib/base/count-of';
import type { Criteria } from '@/lib/core/model/clean-up-criteria';
import { describeCriteria, includesUsed } from './describe-criteria';
import { SampleTable } from './sample-table';
import { useDryRun } from './use-dry-run';

interface DailyDialogProps {
  criteria: Criteria;
  /** What the first run follows, as in "of saving the settings". */
  after?: string;
  onConfirm: () => void;
  onClose: () => void;
}

/** Asks before the daily clean-up is switched on, with what it would delete. */
export function DailyDialog({ criteria, after, onConfirm, onClose }: DailyDialogProps): ReactNode {
  const run = useDryRun(criteria);
  const found = run.isSuccess && run.isFetchedAfterMount ? run.data : undefined;
  const firstRun = `It first runs within a minute${after ? ` ${after}` : ''}`;
  return (
    <Dialog
      open
      size="lg"
      onOpenChange={onClose}
      title="Delete these redirects every day?"
      description={`${describeCriteria(criteria)}. ${firstRun}, then every 24 hours, without asking. Each run can be undone from the history.`}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="danger"
            busy={!found && !run.isError}
            disabledReason={!found && 'Wait for the list of what would be deleted'}
            onClick={() => {
              onConfirm();
              onClose();
            }}
          >
            Run daily
          </Button>
        </>
      }
    >
      <div className="space-y-3">
        {includesUsed(criteria) && (
          <Callout tone="warning">
            These criteria include redirects that visitors still use, and those added later.
          </Callout>
        )}
        {run.isError && <ErrorState error={run.error} onRetry={run.refetch} />}
        {!found && !run.isError && <SkeletonRows count={3} />}
        {found && (
          <p className="font-medium">
            The first run would delete {found.count ? countOf(found.count, 'redirect') : 'nothing'}.
          </p>
        )}
        {found && found.count > 0 && (
          <Card flush>
            <SampleTable sample={found.sample} count={found.count} />
          </Card>
        )}
      </div>
    </Dialog>
  );
}

import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Checkbox } from '@/components/ui/checkbox';
import { Dialog } from '@/components/ui/dialog';
import { Field } from '@/components/ui/field';
import { localZoneName } from '@/components/ui/format';
import { Input, Select } from '@/components/ui/input';
import { fromLocalInput, INCOMPLETE_TIME, toLocalInput } from '@/components/ui/local-time';
import { SkeletonRows } from '@/components/ui/skeleton';
import { useSettled } from '@/components/ui/use-settled';
import { countOf } from '@/lib/base/count-of';
import type { ApplyOptions, ApplyReport, Plan } from '@/lib/features/planner/schema';
import { ApplyPreview, editsOf } from './apply-preview';

export function ApplyDialog({ plan, onClose }: { plan: Plan; onClose: () => void }): ReactNode {
  const changeToast = useChangeToast();
  const [wantsLater, setLater] = useState(plan.status === 'scheduled');
  // The launch may come while the dialog is open.
  const isLater = wantsLater && plan.status !== 'live';
  const [time, setTime] = useState(isLater ? toLocalInput(plan.launchAt) : '');
  const [hideLivePages, setHideLivePages] = useState(plan.hidesLivePages);
  const settledTime = useSettled(time);
  const launchAt = isLater ? fromLocalInput(settledTime) : null;
  const lacksTime = isLater && (launchAt === null || launchAt === INCOMPLETE_TIME);
  const options = { launchAt: lacksTime ? null : launchAt, hideLivePages };
  const send = (more: Partial<ApplyOptions>): Promise<ApplyReport> =>
    api.post('/plans/{id}/apply', { id: plan.id, body: { ...options, ...more } });

  const preview = useQuery({
    queryKey: ['plan-preview', plan.id, options],
    queryFn: () => send({ dryRun: true }),
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  const apply = useMutation({
    mutationFn: () => send({ version: preview.data?.version }),
    onSuccess(result) {
      const { changeId, problemCount } = result;
      onClose();
      changeToast(describeOutcome(result, isLater), changeId, {
        description:
          problemCount > 0
            ? `${countOf(problemCount, 'URL')} got no redirect. See Problems.`
            : undefined,
      });
    },
    onError: () => void preview.refetch(),
  });

  const error = preview.error ?? apply.error;
  const timeError = preview.error instanceof ApiError ? preview.error.fields.launchAt : undefined;
  const report = preview.data;
  function refusal(): string | null {
    if (lacksTime) return 'Enter the launch time first.';
    if (preview.error) return 'Fix the errors first.';
    if (!report || preview.isFetching || time !== settledTime) return 'Wait for the preview.';
    const isIdle = editsOf(report).length === 0 && report.problemCount === 0 && !plan.isAhead;
    return isIdle ? 'There is nothing to change.' : null;
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Apply the plan"
      description="Its redirects are made as one change, which you can undo."
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            busy={apply.isPending}
            disabledReason={refusal()}
            onClick={() => apply.mutate()}
          >
            {isLater ? 'Schedule' : 'Apply now'}
          </Button>
        </>
      }
    >
      <div className="space-y-4">
        {plan.status !== 'live' && (
          <div className="grid gap-3 sm:grid-cols-2">
            <Field label="The redirects start">
              <Select
                value={isLater ? 'later' : 'now'}
                onChange={({ target }) => setLater(target.value === 'later')}
              >
                <option value="now">Now</option>
                <option value="later">At a launch time</option>
              </Select>
            </Field>
            {isLater && (
              <Field label="Launch time" hint={localZoneName()} error={timeError}>
                <Input
                  type="datetime-local"
                  value={time}
                  onChange={({ target }) => setTime(target.value)}
                />
              </Field>
            )}
          </div>
        )}
        {report && <ApplyPreview report={report} isStale={preview.isFetching} />}
        {!report && !error && <SkeletonRows count={3} />}
        {report && report.livePages > 0 && (
          <Checkbox
            label={`Also redirect ${countOf(report.livePages, 'page that is', 'pages that are')} still live in Waypost`}
            hint="Visitors then no longer see them."
            checked={hideLivePages}
            onChange={({ target }) => setHideLivePages(target.checked)}
          />
        )}
        {error && !timeError && <Callout tone="danger">{error.message}</Callout>}
      </div>
    </Dialog>
  );
}

function describeOutcome({ changeId, problemCount }: ApplyReport, isLater: boolean): string {
  if (changeId === null) return problemCount > 0 ? 'No redirect was made' : 'No redirect changed';
  return `${isLater ? 'Scheduled' : 'Applied'} ${problemCount > 0 ? 'part of ' : ''}the plan`;
}

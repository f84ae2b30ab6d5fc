import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { failureTitle } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { Button } from '@/components/ui/button';
import { countOf } from '@/lib/base/count-of';
import type { ContentReport } from '@/lib/features/pages/schema';

type ReportToast = (
  message: string,
  report: ContentReport,
  options?: { isMove?: boolean; onUndone?: () => void },
) => void;

/** Ends a change to pages. A move that made redirects stays on screen, with both ways back. */
export function useReportToast(): ReportToast {
  const queryClient = useQueryClient();
  const changeToast = useChangeToast();
  return (message, report, { isMove = false, onUndone } = {}) => {
    const { changeId, totals } = report;
    const description = describeReport(report);
    if (!isMove || changeId === null || totals.redirects === 0) {
      changeToast(message, changeId, { description, onUndone });
      return;
    }
    void queryClient.invalidateQueries();
    toast.success(message, {
      id: toastId(changeId),
      duration: Infinity,
      description: <WaysBack changeId={changeId}>{description}</WaysBack>,
    });
  };
}

function toastId(changeId: string): string {
  return `move-${changeId}`;
}

function describeReport({ totals, redirects, warnings }: ContentReport): string | undefined {
  const sentences = [
    totals.redirects > 0 && `${countOf(totals.redirects, 'redirect')} created or updated.`,
    redirects.some(({ enabled }) => !enabled) && 'Disabled ones wait for your review.',
    totals.retired > 0 && `${countOf(totals.retired, 'automatic redirect')} retired.`,
    warnings[0]?.message,
    totals.warnings > 1 && `${countOf(totals.warnings - 1, 'more warning')}.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

const WAYS_BACK = [
  { scope: 'all', label: 'Revert and remove redirects', done: 'Reverted, with its redirects' },
  { scope: 'redirects', label: 'Remove only the redirects', done: 'Removed the redirects' },
] as const;

function WaysBack({ changeId, children }: { changeId: string; children: ReactNode }): ReactNode {
  const changeToast = useChangeToast();
  const revert = useMutation({
    mutationFn: ({ scope }: (typeof WAYS_BACK)[number]) =>
      api.post('/changes/{id}/revert', { id: changeId, body: { scope } }),
    onSuccess: (answer, { done }) => {
      toast.dismiss(toastId(changeId));
      changeToast(done, answer.changeId);
    },
    // Under the same id, so that the toast is measured again with the refusal in it.
    onError: (error) =>
      void toast.error(failureTitle('Could not undo', error), {
        id: toastId(changeId),
        duration: Infinity,
        description: <WaysBack changeId={changeId}>{error.message}</WaysBack>,
      }),
  });
  return (
    <>
      <p>{children}</p>
      <div className="mt-2 grid gap-1.5 text-ink">
        {WAYS_BACK.map((way) => (
          <Button
            key={way.scope}
            size="sm"
            busy={revert.isPending && revert.variables === way}
            onClick={() => !revert.isPending && revert.mutate(way)}
          >
            {way.label}
          </Button>
        ))}
      </div>
    </>
  );
}

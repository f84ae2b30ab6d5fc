'use client';

import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { failureTitle } from '@/components/api/failure';
import { Button, LinkButton } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { errorMessage } from '@/components/ui/error-message';
import { formatNumber } from '@/components/ui/format';
import { countOf } from '@/lib/base/count-of';
import type { ImportReport } from './import-types';
import { ReportTabs } from './report-tabs';

interface ImportDoneProps {
  report: ImportReport;
  fileName: string;
  onUndone(): void;
  onLeave(): void;
}

export function ImportDone({ report, fileName, onUndone, onLeave }: ImportDoneProps): ReactNode {
  const queryClient = useQueryClient();
  const { rejectedCount, changeId } = report;
  const undo = useMutation({
    mutationFn: (id: string) => api.post('/changes/{id}/revert', { id, body: {} }),
    onSuccess() {
      toast.dismiss();
      toast.success('Undone');
      void queryClient.invalidateQueries();
      onUndone();
    },
  });
  return (
    <div className="space-y-4">
      <Callout
        tone="success"
        title={describeCounts(report)}
        actions={
          <>
            <LinkButton variant="primary" href="/admin/redirects" autoFocus>
              View redirects
            </LinkButton>
            <Button onClick={onLeave}>Import another file</Button>
            {changeId !== null && (
              <Button icon={<Undo2 />} busy={undo.isPending} onClick={() => undo.mutate(changeId)}>
                Undo import
              </Button>
            )}
          </>
        }
      >
        {rejectedCount > 0 &&
          `${countOf(rejectedCount, 'row was', 'rows were')} left out: see Rejected, below.`}
      </Callout>
      {undo.error && (
        <Callout tone="danger" title={failureTitle('Could not undo', undo.error)}>
          {errorMessage(undo.error)}
        </Callout>
      )}
      <ReportTabs report={report} fileName={fileName} />
    </div>
  );
}

function describeCounts({ created, updated }: ImportReport): string {
  if (created === 0) return `${countOf(updated, 'redirect')} updated`;
  const added = `${countOf(created, 'redirect')} added`;
  return updated === 0 ? added : `${added}, ${formatNumber(updated)} updated`;
}

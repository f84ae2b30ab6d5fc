import { useMutation, useQueryClient } from '@tanstack/react-query';
import { CalendarX, Download, Ellipsis, Globe, RefreshCw, Trash2 } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useCan } from '@/components/shell/actor';
import { Button, IconButton, LinkButton } from '@/components/ui/button';
import { ConfirmDialog } from '@/components/ui/confirm-dialog';
import { Menu, MenuItem, MenuSeparator } from '@/components/ui/menu';
import { countOf } from '@/lib/base/count-of';
import type { Plan } from '@/lib/features/planner/schema';
import { ApplyDialog } from './apply-dialog';
import { MatchDialog } from './match-dialog';
import { usePlanView } from './use-plan-view';

const APPLY_LABELS = { draft: 'Apply…', scheduled: 'Change the launch…', live: 'Apply again…' };

type DialogName = 'apply' | 'match' | 'callOff' | 'delete';

export function PlanActions({ plan }: { plan: Plan }): ReactNode {
  const can = useCan();
  const router = useRouter();
  const queryClient = useQueryClient();
  const changeToast = useChangeToast();
  const [, setView] = usePlanView();
  const [dialog, setDialog] = useState<DialogName | null>(null);
  const close = (): void => setDialog(null);
  const rules = countOf(plan.ruleCount, 'redirect');

  const verify = useMutation({
    mutationFn: (overHttp: boolean) =>
      api.post('/plans/{id}/verify', { id: plan.id, body: { overHttp } }),
    async onSuccess({ counts }) {
      await queryClient.invalidateQueries({ queryKey: ['plans', plan.id] });
      if (counts.problems > 0) setView({ tab: 'problems', q: '', section: '' });
      else toast.success('Every old URL gets its planned answer');
    },
    onError: (error) => toastFailure('Could not verify', error),
  });

  async function callOff(): Promise<void> {
    const report = await api.post('/plans/{id}/call-off', { id: plan.id });
    const kept =
      report.kept > 0 ? `Kept ${countOf(report.kept, 'protected redirect')}.` : undefined;
    changeToast(`Removed ${countOf(report.removed, 'redirect')}`, report.changeId, {
      description: kept,
    });
  }

  async function remove(): Promise<void> {
    await api.delete('/plans/{id}', { id: plan.id });
    await queryClient.invalidateQueries({ queryKey: ['plans'], exact: true });
    toast.success('Deleted the plan');
    router.push('/admin/plans');
  }

  const exportButton = (
    <LinkButton href={api.url('/plans/{id}/export', { id: plan.id })} download icon={<Download />}>
      Export
    </LinkButton>
  );
  if (!can('edit')) return exportButton;
  const isApplied = plan.status !== 'draft' && !plan.isAhead;
  return (
    <>
      {exportButton}
      <Button variant={isApplied ? 'secondary' : 'primary'} onClick={() => setDialog('apply')}>
        {APPLY_LABELS[plan.status]}
      </Button>
      <Button
        variant={isApplied ? 'primary' : 'secondary'}
        busy={verify.isPending}
        onClick={() => verify.mutate(false)}
      >
        Verify
      </Button>
      <Menu
        trigger={
          <IconButton label="More actions" variant="secondary">
            <Ellipsis />
          </IconButton>
        }
      >
        <MenuItem icon={<RefreshCw />} onSelect={() => setDialog('match')}>
          Match again…
        </MenuItem>
        <MenuItem
          icon={<Globe />}
          disabledReason={!can('administer') && 'For administrators'}
          onSelect={() => verify.mutate(true)}
        >
          Verify, and request the new URLs
        </MenuItem>
        <MenuSeparator />
        {plan.status !== 'draft' && (
          <MenuItem icon={<CalendarX />} onSelect={() => setDialog('callOff')}>
            Call off…
          </MenuItem>
        )}
        <MenuItem danger icon={<Trash2 />} onSelect={() => setDialog('delete')}>
          Delete the plan…
        </MenuItem>
      </Menu>

      {dialog === 'apply' && <ApplyDialog plan={plan} onClose={close} />}
      {dialog === 'match' && <MatchDialog plan={plan} onClose={close} />}
      <ConfirmDialog
        danger
        open={dialog === 'callOff'}
        onOpenChange={close}
        title="Call off the relaunch?"
        description={`This removes the plan's ${rules}. The decisions stay, and you can undo it.`}
        confirmLabel="Call off"
        onConfirm={callOff}
      />
      <ConfirmDialog
        danger
        open={dialog === 'delete'}
        onOpenChange={close}
        title="Delete this plan?"
        description={`Its decisions cannot be brought back.${plan.status === 'draft' ? '' : ` The ${rules} that it made will stay. To remove them, call it off first.`}`}
        confirmLabel="Delete"
        onConfirm={remove}
      />
    </>
  );
}

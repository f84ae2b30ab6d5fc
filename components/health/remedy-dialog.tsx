import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Dialog } from '@/components/ui/dialog';
import { errorMessage } from '@/components/ui/error-message';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { SkeletonRows } from '@/components/ui/skeleton';
import { useSettled } from '@/components/ui/use-settled';
import { countOf } from '@/lib/base/count-of';
import type { RuleRemedy, RemedyResult } from '@/lib/features/health/schema';
import { BranchChoice } from './branch-choice';
import { RemedyPreview } from './remedy-preview';

const WORDING = {
  straighten: {
    title: 'Point straight at the final target',
    description: 'Visitors end up where they do now, without the steps in between.',
    verb: 'Straighten',
    done: 'Straightened',
  },
  disable: {
    title: 'Disable this redirect',
    description: 'It stays in the list, and can be enabled again.',
    verb: 'Disable',
    done: 'Disabled',
  },
  win: {
    title: 'Let this redirect win',
    description: 'It gets a higher priority than the redirect that wins now.',
    verb: 'Change',
    done: 'Changed',
  },
  retarget: {
    title: 'Choose another target',
    description: 'Everything else about the redirect stays as it is.',
    verb: 'Retarget',
    done: 'Retargeted',
  },
  deleteChain: {
    title: 'Delete the whole chain',
    description: 'Its URLs will no longer be redirected. You can undo this.',
    verb: 'Delete',
    done: 'Deleted',
  },
};

function send(body: RuleRemedy, signal?: AbortSignal): Promise<RemedyResult> {
  return api.post('/integrity/remedies', { body, signal });
}

/** Shows a remedy's dry run, and applies it when asked. */
export function RemedyDialog(props: { remedy: RuleRemedy; onClose: () => void }): ReactNode {
  const [remedy, setRemedy] = useState(props.remedy);
  const { title, description, verb, done } = WORDING[remedy.action];
  const changeToast = useChangeToast();
  const asked = useSettled(JSON.stringify(remedy));
  const preview = useQuery({
    queryKey: ['integrity', 'preview', asked],
    queryFn: ({ signal }) => send({ ...(JSON.parse(asked) as RuleRemedy), dryRun: true }, signal),
    placeholderData: keepPreviousData,
    retry: false,
    gcTime: 0,
  });
  const apply = useMutation({
    mutationFn: () => send(remedy),
    onSuccess({ count, changeId }) {
      props.onClose();
      changeToast(`${done} ${countOf(count, 'redirect')}`, changeId);
    },
  });
  const isCurrent = asked === JSON.stringify(remedy) && !preview.isPlaceholderData;
  const result = preview.error ? undefined : preview.data;
  const refusal = preview.error && errorMessage(preview.error);
  const count = result?.count ?? 0;
  return (
    <Dialog
      open
      size={remedy.action === 'straighten' || remedy.action === 'deleteChain' ? 'lg' : 'md'}
      onOpenChange={props.onClose}
      title={title}
      description={description}
      footer={
        <>
          <Button onClick={props.onClose}>Cancel</Button>
          <Button
            variant={remedy.action === 'deleteChain' ? 'danger' : 'primary'}
            busy={apply.isPending || !isCurrent}
            disabledReason={count === 0 && 'This would change nothing'}
            onClick={() => apply.mutate()}
          >
            {count > 0 ? `${verb} ${countOf(count, 'redirect')}` : verb}
          </Button>
        </>
      }
    >
      <div className="space-y-4">
        {remedy.action === 'retarget' ? (
          <Field label="New target" hint="A path, or a full URL" error={refusal}>
            <Input
              className="font-mono"
              value={remedy.target}
              onChange={(event) => setRemedy({ ...remedy, target: event.target.value })}
            />
          </Field>
        ) : (
          refusal && <Callout tone="danger">{refusal}</Callout>
        )}
        {remedy.action === 'deleteChain' && result && result.branches.length > 1 && (
          <BranchChoice
            branches={result.branches}
            chosen={remedy.branches ?? []}
            onChange={(branches) => setRemedy({ ...remedy, branches })}
          />
        )}
        {preview.isPending && <SkeletonRows count={2} />}
        {result && <RemedyPreview result={result} />}
        {apply.error && <Callout tone="danger">{errorMessage(apply.error)}</Callout>}
      </div>
    </Dialog>
  );
}

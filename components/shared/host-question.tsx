import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useCan } from '@/components/shell/actor';
import { Button } from '@/components/ui/button';

/** Asks, once for all redirects, whether they answer for a host. */
export function HostQuestion({ host }: { host: string }): ReactNode {
  const changeToast = useChangeToast();
  const mark = useMutation({
    mutationFn: (isOurs: boolean) =>
      api.post('/integrity/remedies', { body: { action: 'markHost', host, isOurs } }),
    onSuccess({ changeId, warnings }, isOurs) {
      const description = warnings[0] && `${warnings[0].rule}: ${warnings[0].note}`;
      changeToast(`${host} is served ${isOurs ? 'by Waypost' : 'elsewhere'}`, changeId, {
        description,
      });
    },
    onError: (error) => toastFailure('Could not save', error),
  });

  if (!useCan()('administer')) {
    return <p className="mt-2">Ask an administrator whether Waypost answers for {host}.</p>;
  }
  return (
    <div
      role="group"
      aria-label={`Does Waypost answer for ${host}?`}
      className="mt-2 flex flex-wrap items-center gap-1.5"
    >
      <span className="mr-1 font-medium wrap-anywhere">Does Waypost answer for {host}?</span>
      <Button size="sm" busy={mark.isPending} onClick={() => mark.mutate(true)}>
        This host is ours
      </Button>
      <Button size="sm" busy={mark.isPending} onClick={() => mark.mutate(false)}>
        It is elsewhere
      </Button>
    </div>
  );
}

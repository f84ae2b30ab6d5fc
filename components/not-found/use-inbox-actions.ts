import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { countOf } from '@/lib/base/count-of';
import { readableUrl } from '@/lib/core/engine';
import type {
  IgnoreRequest,
  NotFoundItem,
  Rejection,
  ResolveRequest,
} from '@/lib/features/not-found/inbox-schema';

export type InboxRequest = ResolveRequest | IgnoreRequest;

export interface InboxActions {
  /** Rejects with the reason if nothing could be done, for a dialog to show it. */
  run: (request: InboxRequest) => Promise<void>;
  /** As `run`, with a failure shown in a toast. */
  start: (request: InboxRequest) => void;
  /** The request that is under way. */
  pending: InboxRequest | undefined;
  /** What the last action on several entries left as it was. */
  rejected: Rejection[];
  forgetRejected: () => void;
}

/** Sends the pages on the screen, which may no longer be what the server would suggest. */
export function acceptAsShown(items: readonly NotFoundItem[]): InboxRequest {
  const choices = items.flatMap(({ id, suggestions: [best] }) =>
    best ? { id, target: best.target } : [],
  );
  return { action: 'choose', choices };
}

/** The entries that a request names. Empty for one by filter. */
export function idsOf(request: InboxRequest): string[] {
  return 'choices' in request ? request.choices.map(({ id }) => id) : (request.ids ?? []);
}

export function useInboxActions(onDone: () => void): InboxActions {
  const queryClient = useQueryClient();
  const changeToast = useChangeToast();
  const [rejected, setRejected] = useState<Rejection[]>([]);

  async function send(body: InboxRequest): Promise<void> {
    const result = await ('action' in body
      ? api.post('/not-found/resolve', { body })
      : api.post('/not-found/ignore', { body }));
    const [first] = result.rejected;
    const isOnlyRefusal = first && result.count === 0 && result.rejected.length === 1;
    if (!isOnlyRefusal) {
      const [id, another] = idsOf(body);
      const description = id !== undefined && another === undefined ? readableUrl(id) : undefined;
      changeToast(describeDone(body, result.count), result.changeId, { description });
      setRejected(result.rejected);
      onDone();
    }
    // Stays busy until the rows have gone, so that none is acted on twice.
    await queryClient.invalidateQueries({ queryKey: ['not-found'] }, { cancelRefetch: false });
    if (isOnlyRefusal) throw new Error(first.message);
  }

  const { mutate, mutateAsync, isPending, variables } = useMutation({ mutationFn: send });
  const onError = (error: Error): void => toastFailure('Nothing was changed', error);
  return {
    run: mutateAsync,
    start: (request) => !isPending && mutate(request, { onError }),
    pending: isPending ? variables : undefined,
    rejected,
    forgetRejected: () => setRejected([]),
  };
}

function describeDone(request: InboxRequest, count: number): string {
  if (count === 0) return 'Nothing was changed';
  const urls = countOf(count, 'dead URL');
  if (!('action' in request)) return `${request.ignored ? 'Ignored' : 'Stopped ignoring'} ${urls}`;
  return request.action === 'gone' ? `Answered ${urls} with 410` : `Redirected ${urls}`;
}

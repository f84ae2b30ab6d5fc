import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import type { Delivery, Webhook } from '@/lib/features/webhooks/schema';
import { describeAnswer } from './wording';

/** Deliveries happen in the background, so the screen keeps looking. */
export const REFRESH_MS = 3000;

export function useWebhooks(): UseQueryResult<{ items: Webhook[] }> {
  return useQuery({
    queryKey: ['webhooks'],
    queryFn: ({ signal }) => api.get('/webhooks', { signal }),
    refetchInterval: REFRESH_MS,
  });
}

/** Refreshes the webhooks and their log. */
export function useRefresh(): () => Promise<void> {
  const queryClient = useQueryClient();
  return () => queryClient.invalidateQueries({ queryKey: ['webhooks'] });
}

/** Calls a route that sends one delivery, and says how that went. */
export function useSend(
  path: '/webhooks/{id}/test' | '/webhook-deliveries/{id}/resend',
  id: string,
): UseMutationResult<Delivery, Error, void> {
  const refresh = useRefresh();
  return useMutation({
    mutationFn: () => api.post(path, { id }),
    onSuccess(delivery) {
      const description = describeAnswer(delivery);
      if (delivery.state === 'delivered') toast.success('Delivered', { description });
      else toast.error('Not delivered', { description });
    },
    onError: (error) => toastFailure('It could not be sent', error),
    onSettled: refresh,
  });
}

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import { useSettled } from '@/components/ui/use-settled';
import type { Preview, PreviewRequest } from '@/lib/features/redirects/preview-redirect';

export interface PreviewState {
  preview: Preview | undefined;
  /** The preview is of what the form held a moment ago. */
  isBehind: boolean;
  error: Error | null;
}

/** Asks the server whenever typing pauses. A null request is a form not worth asking about. */
export function usePreview(request: PreviewRequest | null): PreviewState {
  const current = request === null ? '' : JSON.stringify(request);
  const settled = useSettled(current);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['preview', settled],
    queryFn: ({ signal }) =>
      api<Preview>('/redirects/preview', { method: 'POST', body: JSON.parse(settled), signal }),
    enabled: settled !== '' && current !== '',
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return {
    preview: settled === '' ? undefined : data,
    isBehind: settled !== current || isPlaceholderData,
    error,
  };
}

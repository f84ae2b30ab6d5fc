import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '@/components/api/client';
import type { BodyOf, ResultOf } from '@/components/api/route-types';
import { useSettled } from '@/components/ui/use-settled';

type PreviewRequest = BodyOf<'POST', '/redirects/preview'>;
type Preview = ResultOf<'POST', '/redirects/preview'>;
export type Refusal = NonNullable<Preview['refusal']>;
export type Example = NonNullable<Preview['example']>;
export type Rival = Example['rivals'][number];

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
    queryFn({ signal }) {
      const body: PreviewRequest = JSON.parse(settled);
      return api.post('/redirects/preview', { body, signal });
    },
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

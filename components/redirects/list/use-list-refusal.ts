import { useQueryClient } from '@tanstack/react-query';
import { toastFailure } from '@/components/api/failure';

/** Reports an action that failed, and reloads the list, which a refusal often shows to be behind. */
export function useListRefusal(): (error: unknown) => void {
  const queryClient = useQueryClient();
  return (error) => {
    toastFailure('Nothing was changed', error);
    void queryClient.invalidateQueries({ queryKey: ['redirects'] });
  };
}

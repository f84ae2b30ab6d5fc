import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Time } from '@/components/ui/time';

const REFRESH_MS = 10_000;

/** When the daily clean-up runs next, and when it last did, as the server has it. */
export function NextRun(): ReactNode {
  const queryClient = useQueryClient();
  const { data } = useQuery({
    queryKey: ['daily-clean-up'],
    queryFn: ({ signal }) => api.get('/cleanup', { signal }),
    refetchInterval: REFRESH_MS,
  });
  const lastRunAt = data?.lastRunAt;
  // A run takes redirects out of the list of what would go.
  useEffect(() => {
    if (lastRunAt) void queryClient.invalidateQueries({ queryKey: ['clean-up'] });
  }, [lastRunAt, queryClient]);
  if (!data?.nextRunAt) return null;
  return (
    <p>
      Next run: {data.isDue ? 'within a minute' : <Time exact value={data.nextRunAt} />}.
      {lastRunAt && (
        <>
          {' '}
          Last run: <Time value={lastRunAt} />.
        </>
      )}
    </p>
  );
}

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Card, Section } from '@/components/ui/card';
import { CountRow } from './count-row';

const QUERY = { pageSize: 1, suggest: false };

/** Shows only while there is something in the inbox. */
export function DeadUrls(): ReactNode {
  const { data } = useQuery({
    queryKey: ['not-found', QUERY],
    queryFn: ({ signal }) => api.get('/not-found', { query: QUERY, signal }),
  });
  if (!data?.total) return null;
  return (
    <Section title="Not found">
      <Card flush>
        <ul>
          <CountRow
            path="/admin/not-found"
            label="Dead URLs"
            hint="Visitors get a 404 there"
            count={data.total}
          />
        </ul>
      </Card>
    </Section>
  );
}

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { parseAsInteger, parseAsString, useQueryStates } from 'nuqs';
import { useState, type ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Card, Section } from '@/components/ui/card';
import { EmptyState, ErrorState } from '@/components/ui/empty-state';
import { Select } from '@/components/ui/input';
import { Pagination } from '@/components/ui/pagination';
import { SkeletonRows } from '@/components/ui/skeleton';
import { Table, TableBody, TableHead, Td, Th, Tr } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Delivery, Webhook } from '@/lib/features/webhooks/schema';
import { DeliveryBadge } from './delivery-badge';
import { DeliverySheet } from './delivery-sheet';
import { REFRESH_MS } from './use-webhooks';

const PAGE_SIZE = 25;
const LOG_STATE = { webhook: parseAsString, page: parseAsInteger.withDefault(1) };

export function DeliveryLog({ webhooks }: { webhooks: Webhook[] }): ReactNode {
  const [state, setState] = useQueryStates(LOG_STATE);
  const [opened, setOpened] = useState<Delivery>();
  const names = new Map(webhooks.map(({ id, description, url }) => [id, description || url]));
  const webhookId = webhooks.find(({ id }) => id === state.webhook)?.id;
  const query = { webhookId, page: Math.max(state.page, 1), pageSize: PAGE_SIZE };
  const log = useQuery({
    queryKey: ['webhooks', 'deliveries', query],
    queryFn: ({ signal }) => api.get('/webhook-deliveries', { query, signal }),
    placeholderData: keepPreviousData,
    refetchInterval: REFRESH_MS,
  });
  const { items = [], total } = log.data ?? {};

  const filter = (
    <Select
      aria-label="Webhook"
      className="max-w-64"
      value={webhookId ?? ''}
      onChange={(event) => void setState({ webhook: event.target.value || null, page: null })}
    >
      <option value="">All webhooks</option>
      {[...names].map(([id, name]) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </Select>
  );
  return (
    <Section
      title="Deliveries"
      description="One that fails is tried again for nearly three days."
      actions={webhooks.length > 1 && filter}
    >
      {log.isPending && <SkeletonRows count={3} />}
      {log.isLoadingError && <ErrorState error={log.error} onRetry={log.refetch} />}
      {total === 0 && (
        <Card flush>
          <EmptyState title="Nothing sent yet" description="Change a redirect, or send a test." />
        </Card>
      )}
      {items.length > 0 && <DeliveryTable items={items} names={names} onOpen={setOpened} />}
      {total !== undefined && (total > PAGE_SIZE || query.page > 1) && (
        <div className="mt-3">
          <Pagination {...query} total={total} onPageChange={(page) => void setState({ page })} />
        </div>
      )}
      {opened && (
        <DeliverySheet
          delivery={items.find(({ id }) => id === opened.id) ?? opened}
          receiver={names.get(opened.webhookId)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </Section>
  );
}

interface DeliveryTableProps {
  items: Delivery[];
  /** Of the webhooks, by id. */
  names: Map<string, string>;
  onOpen: (delivery: Delivery) => void;
}

function DeliveryTable({ items, names, onOpen }: DeliveryTableProps): ReactNode {
  return (
    <Card flush>
      <Table label="Deliveries" className="table-fixed">
        <TableHead>
          <Th>Event</Th>
          <Th className="w-1/4 max-md:hidden">Webhook</Th>
          <Th className="w-32 max-sm:hidden">When</Th>
          <Th className="w-28">State</Th>
        </TableHead>
        <TableBody>
          {items.map((delivery) => (
            <Tr key={delivery.id}>
              <Td>
                <button
                  type="button"
                  className="group block w-full rounded-xs text-left"
                  onClick={() => onOpen(delivery)}
                >
                  <span className="block truncate font-medium group-hover:underline">
                    {delivery.summary}
                  </span>
                  <span className="block font-mono text-xs text-muted">{delivery.type}</span>
                </button>
              </Td>
              <Td className="truncate text-muted max-md:hidden">{names.get(delivery.webhookId)}</Td>
              <Td className="text-muted max-sm:hidden">
                <Time value={delivery.createdAt} />
              </Td>
              <Td>
                <DeliveryBadge delivery={delivery} />
              </Td>
            </Tr>
          ))}
        </TableBody>
      </Table>
    </Card>
  );
}

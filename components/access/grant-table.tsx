'use client';

import type { UseQueryResult } from '@tanstack/react-query';
import { Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ErrorState } from '@/components/ui/empty-state';
import { Menu } from '@/components/ui/menu';
import { SkeletonRows } from '@/components/ui/skeleton';
import { Table, TableBody, TableHead, Td, Th, Tr } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import type { Grant } from '@/lib/features/access/schema';
import { describeFields, describeHosts, isBasic, roleName } from './grant-wording';

export interface GrantRow {
  title: string;
  badges?: ReactNode;
  subtitle?: ReactNode;
  lastSeenAt: string | null;
  /** MenuItems. */
  actions: ReactNode;
}

interface GrantTableProps<Holder> {
  label: string;
  lastSeenHeading: string;
  query: UseQueryResult<{ items: Holder[] }>;
  empty?: ReactNode;
  row: (holder: Holder) => GrantRow;
}

/** Users or tokens, with what each may do. */
export function GrantTable<Holder extends Grant & { id: string }>({
  label,
  lastSeenHeading,
  query,
  empty,
  row,
}: GrantTableProps<Holder>): ReactNode {
  if (query.isPending) return <SkeletonRows count={2} />;
  if (query.isError)
    return (
      <Card flush>
        <ErrorState error={query.error} onRetry={query.refetch} />
      </Card>
    );
  if (query.data.items.length === 0) return <Card flush>{empty}</Card>;
  return (
    <Card flush>
      <Table label={label} className="table-fixed">
        <TableHead>
          <Th>Name</Th>
          <Th className="w-32 sm:w-40">Role</Th>
          <Th className="w-1/4 max-md:hidden">Hosts</Th>
          <Th className="w-36 max-sm:hidden">{lastSeenHeading}</Th>
          <Th className="w-12">
            <span className="sr-only">Actions</span>
          </Th>
        </TableHead>
        <TableBody>
          {query.data.items.map((holder) => (
            <Row key={holder.id} grant={holder} {...row(holder)} />
          ))}
        </TableBody>
      </Table>
    </Card>
  );
}

function Row({
  grant,
  title,
  badges,
  subtitle,
  lastSeenAt,
  actions,
}: GrantRow & { grant: Grant }): ReactNode {
  const hasChosenFields = grant.role === 'editor' && grant.fields && !isBasic(grant.fields);
  return (
    <Tr>
      <Td>
        <div className="flex flex-wrap items-center gap-x-2">
          <span className="truncate font-medium" title={title}>
            {title}
          </span>
          {badges}
        </div>
        {subtitle && <div className="truncate text-xs text-muted">{subtitle}</div>}
      </Td>
      <Td>
        {roleName(grant)}
        {hasChosenFields && (
          <div className="truncate text-xs text-muted" title={describeFields(grant)}>
            {describeFields(grant)}
          </div>
        )}
        {grant.hosts.length > 0 && (
          <div className="truncate text-xs text-muted md:hidden">{describeHosts(grant)}</div>
        )}
      </Td>
      <Td className="truncate max-md:hidden" title={describeHosts(grant)}>
        <span className={grant.hosts.length > 0 ? 'font-mono' : 'text-muted'}>
          {describeHosts(grant)}
        </span>
      </Td>
      <Td className="text-muted max-sm:hidden">
        {lastSeenAt ? <Time value={lastSeenAt} /> : 'Never'}
      </Td>
      <Td>
        <Menu
          trigger={
            <IconButton size="sm" label={`Actions for ${title}`}>
              <Ellipsis />
            </IconButton>
          }
        >
          {actions}
        </Menu>
      </Td>
    </Tr>
  );
}

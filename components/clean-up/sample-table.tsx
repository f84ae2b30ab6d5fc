import type { ReactNode } from 'react';
import { statusName } from '@/components/shared/labels';
import { formatNumber } from '@/components/ui/format';
import { Table, TableBody, TableHead, Td, Th, Tr } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { UrlText } from '@/components/ui/url-text';
import type { CleanUpResult } from '@/lib/features/clean-up/schema';

export function SampleTable({ sample, count }: Pick<CleanUpResult, 'sample' | 'count'>): ReactNode {
  return (
    <>
      <div className="max-h-[28rem] overflow-y-auto">
        <Table label="Redirects that would go" className="table-fixed">
          <TableHead>
            <Th>Source</Th>
            <Th className="max-md:hidden">Target</Th>
            <Th className="w-32 max-sm:hidden">Created</Th>
            <Th className="w-32">Last hit</Th>
          </TableHead>
          <TableBody>
            {sample.map(({ id, host, source, target, targetUrl, status, ...rule }) => (
              <Tr key={id}>
                <Td>
                  <UrlText
                    value={host === '*' ? source : host + source}
                    href={`/admin/redirects/${id}`}
                  />
                </Td>
                <Td className="text-muted max-md:hidden">
                  {target === null ? statusName(status) : <UrlText value={targetUrl ?? target} />}
                </Td>
                <Td className="text-muted max-sm:hidden">
                  <Time value={rule.createdAt} />
                </Td>
                <Td className="text-muted">
                  {rule.lastHitAt && <Time value={rule.lastHitAt} />}
                  {!rule.lastHitAt && (rule.countHits ? 'Never' : 'Not counted')}
                </Td>
              </Tr>
            ))}
          </TableBody>
        </Table>
      </div>
      {count > sample.length && (
        <p className="border-t px-3 py-2 text-muted">
          These are the oldest {sample.length} of {formatNumber(count)}.
        </p>
      )}
    </>
  );
}

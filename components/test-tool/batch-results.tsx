'use client';

import { Check, Download, X } from 'lucide-react';
import { createSerializer } from 'nuqs';
import { useState, type ReactNode } from 'react';
import { StatusBadge } from '@/components/shared/status-badge';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card, Section } from '@/components/ui/card';
import { formatNumber } from '@/components/ui/format';
import { Select } from '@/components/ui/input';
import { Pagination } from '@/components/ui/pagination';
import { Table, TableBody, TableHead, Td, Th, Tr } from '@/components/ui/table';
import { UrlText } from '@/components/ui/url-text';
import { readableUrl, splitOrigin } from '@/lib/core/engine';
import { downloadResults, type TestedRow } from './batch-run';
import { TEST_FIELDS, type TestFields } from './test-fields';

const PAGE_SIZE = 50;
const testHref = createSerializer(TEST_FIELDS);

export function BatchResults({
  rows,
  fields,
}: {
  rows: TestedRow[];
  fields: TestFields;
}): ReactNode {
  const [{ only, page }, setView] = useState({ only: 'all', page: 1 });
  const failed = rows.filter((row) => !row.passed);
  const passed = rows.filter((row) => row.passed);
  const shown = { failed, passed }[only] ?? rows;
  const isMixed = failed.length > 0 && passed.length > 0;
  return (
    <Section
      title={
        <span role="status">{`${formatNumber(passed.length)} passed, ${formatNumber(failed.length)} failed`}</span>
      }
      actions={
        <>
          {isMixed && (
            <Select
              aria-label="Show"
              value={only}
              onChange={({ target }) => setView({ only: target.value, page: 1 })}
            >
              <option value="all">All results</option>
              <option value="failed">Failed only</option>
              <option value="passed">Passed only</option>
            </Select>
          )}
          <Button icon={<Download />} onClick={() => downloadResults(shown)}>
            Download CSV
          </Button>
        </>
      }
    >
      <Card flush>
        <Table label="Results" className="table-fixed">
          <TableHead>
            <Th className="w-20">Result</Th>
            <Th>Address</Th>
            <Th className="w-1/2 max-sm:hidden">The visitor gets</Th>
          </TableHead>
          <TableBody>
            {shown.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((row, index) => (
              <Tr key={index} className="*:py-2.5 *:align-top">
                <Td>
                  <Badge tone={row.passed ? 'success' : 'danger'}>
                    {row.passed ? <Check /> : <X />}
                    {row.passed ? 'Pass' : 'Fail'}
                  </Badge>
                </Td>
                <Td>
                  <UrlText
                    value={row.given.url}
                    href={testHref('/admin/redirects/test', { ...fields, url: row.given.url })}
                  />
                  <div className="mt-1 sm:hidden">
                    <Answer row={row} />
                  </div>
                </Td>
                <Td className="max-sm:hidden">
                  <Answer row={row} />
                </Td>
              </Tr>
            ))}
          </TableBody>
        </Table>
        {shown.length > PAGE_SIZE && (
          <div className="border-t px-3 py-2">
            <Pagination
              page={page}
              pageSize={PAGE_SIZE}
              total={shown.length}
              onPageChange={(next) => setView({ only, page: next })}
            />
          </div>
        )}
      </Card>
    </Section>
  );
}

function Answer({ row }: { row: TestedRow }): ReactNode {
  const { url, status, location, problem, passed, given } = row;
  const [origin, path] = splitOrigin(location ?? '');
  const place = origin === splitOrigin(url)[0] ? path : origin + path;
  return (
    <div className="space-y-1 text-xs/5 wrap-anywhere">
      {status !== null && (
        <div className="flex items-center gap-x-2 gap-y-1 max-sm:flex-wrap">
          <StatusBadge status={status} />
          {location && <UrlText value={readableUrl(place)} />}
        </div>
      )}
      {status === null && passed && <p className="text-muted">No redirect, as expected.</p>}
      {problem && (
        <p className="text-danger">
          {problem}
          {given.target && (
            <span className="text-muted">
              {' '}
              Expected <span className="font-mono">{given.target}</span>
            </span>
          )}
        </p>
      )}
    </div>
  );
}

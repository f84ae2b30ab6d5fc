'use client';

import clsx from 'clsx';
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
import { parseAddress, readableUrl, splitOrigin } from '@/lib/core/engine';
import { downloadResults, resultOf, type TestedRow } from './batch-run';
import { TEST_FIELDS, type TestFields } from './test-fields';

const PAGE_SIZE = 50;
const testHref = createSerializer(TEST_FIELDS);

const RESULT_LOOKS = {
  Pass: { tone: 'success', icon: <Check /> },
  Fail: { tone: 'danger', icon: <X /> },
  'Not redirected': { tone: 'neutral', icon: null },
} as const;

interface BatchResultsProps {
  rows: TestedRow[];
  fields: TestFields;
  /** The list is being tested again. */
  isStale: boolean;
}

export function BatchResults({ rows, fields, isStale }: BatchResultsProps): ReactNode {
  const [view, setView] = useState({ only: 'all', page: 1 });
  const failed = rows.filter((row) => !row.passed);
  const passed = rows.filter((row) => row.passed);
  const isMixed = failed.length > 0 && passed.length > 0;
  const only = isMixed ? view.only : 'all';
  const shown = { failed, passed }[only] ?? rows;
  const page = Math.min(view.page, Math.ceil(shown.length / PAGE_SIZE));
  return (
    <Section
      title={<span role="status">{isStale ? 'Testing again…' : summarise(rows)}</span>}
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
      <Card flush aria-busy={isStale} className={clsx(isStale && 'opacity-60')}>
        <Table label="Results" className="table-fixed">
          <TableHead>
            <Th className="w-32">Result</Th>
            <Th>Address</Th>
            <Th className="w-1/2 max-sm:hidden">The visitor gets</Th>
          </TableHead>
          <TableBody>
            {shown.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((row, index) => (
              <Tr key={index} className="*:py-2.5 *:align-top">
                <Td>
                  <Badge tone={RESULT_LOOKS[resultOf(row)].tone}>
                    {RESULT_LOOKS[resultOf(row)].icon}
                    {resultOf(row)}
                  </Badge>
                </Td>
                <Td>
                  <UrlText
                    value={row.given.url}
                    href={testHref('/admin/redirects/test', { ...fields, url: row.url })}
                  />
                  <TriedHost row={row} />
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

function summarise(rows: TestedRow[]): string {
  const count = (result: string): number => rows.filter((row) => resultOf(row) === result).length;
  const judged = `${formatNumber(count('Pass'))} passed, ${formatNumber(count('Fail'))} failed`;
  const others = count('Not redirected');
  return others > 0 ? `${judged}, ${formatNumber(others)} not redirected` : judged;
}

function TriedHost({ row: { url, given } }: { row: TestedRow }): ReactNode {
  const host = parseAddress(url)?.origin.host;
  if (!host || splitOrigin(given.url)[0] || given.url.startsWith(host)) return null;
  return <p className="text-xs/5 wrap-anywhere text-muted">Tried on {host}</p>;
}

function Answer({ row }: { row: TestedRow }): ReactNode {
  const { url, status, location, problem, note, given } = row;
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
      {note && <p className="text-muted">{note}</p>}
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

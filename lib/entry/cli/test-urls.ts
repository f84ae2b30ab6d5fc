import { buffer } from 'node:stream/consumers';
import { countOf } from '@/lib/base/count-of';
import { WaypostError } from '@/lib/base/errors';
import { openTables } from '@/lib/core/formats/table/open-tables';
import { readTests, type TestList } from '@/lib/core/formats/test-lists/read-tests';
import { testInSlices } from '@/lib/core/formats/test-lists/test-in-slices';
import type { ListedTest } from '@/lib/core/formats/test-lists/test-row';
import type { BatchResult, BatchRow, TestVisitor } from '@/lib/features/test-tool/schema';
import { ApiClient, type ApiFlags } from './api-client';
import { number, printOutcome, withProgress } from './output';
import { openInput } from './user-files';

interface TestFlags extends ApiFlags, Omit<TestVisitor, 'headers'> {
  file?: string;
  target?: string;
  status?: number;
  header?: Record<string, string>;
}

export async function testUrls(urls: string[], flags: TestFlags): Promise<void> {
  const { server, timeout, json, file, target, status, header, ...visitor } = flags;
  const { tests, notes } = await readList(file);
  const given: ListedTest[] = [...urls.map((url) => ({ url })), ...tests];
  if (given.length === 0) {
    throw new WaypostError('invalid', 'Give a URL to test, or a --file that holds some.');
  }
  const api = new ApiClient({ server, timeout });
  const items = given.map((item) => ({
    ...item,
    target: item.target ?? target,
    status: item.status ?? status,
  }));

  const rows = await withProgress('Testing', (report) =>
    testInSlices(items, (slice, done) => {
      report(`Testing: ${number(done)} of ${number(items.length)}`);
      return api.post<BatchResult>('/test/batch', { ...visitor, headers: header, items: slice });
    }),
  );

  const failed = rows.filter((row) => !row.passed).length;
  const result = { items: rows, passed: rows.length - failed, failed, notes };
  // A file may be long, so only its failures are listed.
  const lines = rows.flatMap((row, index) =>
    row.passed && index >= urls.length ? [] : describeRow(row, items[index]?.target),
  );
  lines.push(...notes, ...summariseNotes(rows));
  lines.push(`${number(result.passed)} passed, ${number(failed)} failed.`);
  printOutcome(json, { result, lines, hasFindings: failed > 0 });
}

async function readList(file: string | undefined): Promise<TestList> {
  if (file === undefined) return { tests: [], notes: [] };
  const bytes = await buffer(await openInput(file));
  if (bytes.length === 0) return { tests: [], notes: [] };
  const [table, ...others] = await openTables(new Blob([bytes]));
  const list = await readTests(table);
  if (others.length > 0) list.notes.push(`Only the sheet "${table.sheet}" is tested.`);
  return list;
}

/** Each note once, however many rows have it. */
function summariseNotes(rows: BatchRow[]): string[] {
  const counts = new Map<string, number>();
  for (const { note } of rows) if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
  return [...counts].map(([note, count]) => `${countOf(count, 'URL')}: ${note}`);
}

function describeRow(row: BatchRow, expected: string | undefined): string[] {
  const onward = row.finalUrl && row.finalUrl !== row.location ? `→ ${row.finalUrl}` : null;
  const answer = [row.url, row.status && `→ ${row.status}`, row.location, onward];
  const line = answer.filter(Boolean).join(' ');
  if (row.passed) return [`pass  ${line}${row.status === null ? ' is not redirected' : ''}`];
  return [`FAIL  ${line}`, `      ${row.problem}${expected ? ` Expected: ${expected}` : ''}`];
}

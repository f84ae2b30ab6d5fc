import { api } from '@/components/api/client';
import { downloadCsv } from '@/components/ui/download-csv';
import { csvFile } from '@/lib/core/formats/common/csv-text';
import { openDelimited } from '@/lib/core/formats/table/delimited';
import { readTests, type TestList } from '@/lib/core/formats/test-lists/read-tests';
import { testInSlices } from '@/lib/core/formats/test-lists/test-in-slices';
import type { BatchItem, BatchRow, TestVisitor } from '@/lib/features/test-tool/schema';

export interface TestedRow extends BatchRow {
  given: BatchItem;
}

export async function readPasted(text: string): Promise<TestList> {
  return readTests(await openDelimited(new Blob([text]), 'utf-8'));
}

export async function runBatch(
  text: string,
  visitor: TestVisitor,
  onProgress: (done: number) => void,
  signal: AbortSignal,
): Promise<TestedRow[]> {
  const { tests } = await readPasted(text);
  const rows = await testInSlices<BatchRow>(tests, (items, done) => {
    onProgress(done);
    return api.post('/test/batch', { body: { ...visitor, items }, signal });
  });
  return rows.map((row, index) => ({ ...row, given: tests[index] as BatchItem }));
}

/** Where no redirect answers, Waypost cannot tell what the site does, so that is no plain pass. */
export function resultOf({ passed, status }: TestedRow): 'Pass' | 'Fail' | 'Not redirected' {
  if (!passed) return 'Fail';
  return status === null ? 'Not redirected' : 'Pass';
}

const COLUMNS: Record<string, (row: TestedRow) => string | number | null | undefined> = {
  Address: (row) => row.given.url,
  'Expected target': (row) => row.given.target,
  'Expected status': (row) => row.given.status,
  Result: resultOf,
  Problem: (row) => row.problem,
  'Asked for': (row) => row.url,
  Status: (row) => row.status,
  'Sent to': (row) => row.location,
  'Ends up at': (row) => row.finalUrl,
  Steps: (row) => row.hopCount,
  Redirect: (row) => row.ruleId,
  Note: (row) => row.note,
};

export function downloadResults(rows: TestedRow[]): void {
  const cells = rows.map((row) => Object.values(COLUMNS).map((cellOf) => cellOf(row)));
  downloadCsv('redirect-test.csv', csvFile([Object.keys(COLUMNS), ...cells]));
}

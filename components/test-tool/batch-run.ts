import { api } from '@/components/api/client';
import { downloadCsv } from '@/components/ui/download-csv';
import { csvFile } from '@/lib/core/formats/common/csv-text';
import type { BatchItem, BatchRow, TestVisitor } from '@/lib/features/test-tool/schema';

const SLICE_SIZE = 2000;

export interface TestedRow extends BatchRow {
  given: BatchItem;
}

/** Sends the list in slices, so that it may have any length and can show its progress. */
export async function runBatch(
  items: BatchItem[],
  visitor: TestVisitor,
  onProgress: (done: number) => void,
): Promise<TestedRow[]> {
  const rows: TestedRow[] = [];
  for (let start = 0; start < items.length; start += SLICE_SIZE) {
    onProgress(start);
    const slice = items.slice(start, start + SLICE_SIZE);
    const body = { ...visitor, items: slice };
    const result = await api.post('/test/batch', { body });
    rows.push(...result.items.map((row, index) => ({ ...row, given: slice[index] as BatchItem })));
  }
  return rows;
}

const COLUMNS: Record<string, (row: TestedRow) => string | number | null | undefined> = {
  Address: (row) => row.given.url,
  'Expected target': (row) => row.given.target,
  'Expected status': (row) => row.given.status,
  Result: (row) => (row.passed ? 'Pass' : 'Fail'),
  Problem: (row) => row.problem,
  'Asked for': (row) => row.url,
  Status: (row) => row.status,
  'Sent to': (row) => row.location,
  'Ends up at': (row) => row.finalUrl,
  Steps: (row) => row.hopCount,
  Redirect: (row) => row.ruleId,
};

export function downloadResults(rows: TestedRow[]): void {
  const cells = rows.map((row) => Object.values(COLUMNS).map((cellOf) => cellOf(row)));
  downloadCsv('redirect-test.csv', csvFile([Object.keys(COLUMNS), ...cells]));
}

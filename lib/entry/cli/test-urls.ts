import { buffer } from 'node:stream/consumers';
import { WaypostError } from '@/lib/base/errors';
import { readPasted } from '@/lib/core/formats/read-pasted';
import type {
  BatchItem,
  BatchResult,
  BatchRow,
  TestVisitor,
} from '@/lib/features/test-tool/schema';
import { ApiClient, type ApiFlags } from './api-client';
import { number, printOutcome, withProgress } from './output';
import { openInput } from './user-files';

const SLICE_SIZE = 2000;

interface TestFlags extends ApiFlags, Omit<TestVisitor, 'headers'> {
  file?: string;
  target?: string;
  status?: number;
  header?: Record<string, string>;
}

export async function testUrls(urls: string[], flags: TestFlags): Promise<void> {
  const { server, timeout, json, file, target, status, header, ...visitor } = flags;
  const given: BatchItem[] = [...urls.map((url) => ({ url })), ...(await readList(file))];
  if (given.length === 0) {
    throw new WaypostError('invalid', 'Give a URL to test, or a --file that holds some.');
  }
  const api = new ApiClient({ server, timeout });
  const items = given.map((item) => ({
    url: item.url,
    target: item.target ?? target,
    status: item.status ?? status,
  }));

  const rows: BatchRow[] = [];
  await withProgress('Testing', async (report) => {
    for (let start = 0; start < items.length; start += SLICE_SIZE) {
      report(`Testing: ${number(start)} of ${number(items.length)}`);
      const body = { ...visitor, headers: header, items: items.slice(start, start + SLICE_SIZE) };
      rows.push(...(await api.post<BatchResult>('/test/batch', body)).items);
    }
  });

  const failed = rows.filter((row) => !row.passed).length;
  const result: BatchResult = { items: rows, passed: rows.length - failed, failed };
  // A file may be long, so only its failures are listed.
  const lines = rows.flatMap((row, index) =>
    row.passed && index >= urls.length ? [] : describeRow(row, items[index]?.target),
  );
  lines.push(`${number(result.passed)} passed, ${number(failed)} failed.`);
  printOutcome(json, { result, lines, hasFindings: failed > 0 });
}

async function readList(file: string | undefined): Promise<BatchItem[]> {
  if (file === undefined) return [];
  const bytes = await buffer(await openInput(file));
  // Excel and PowerShell write UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  return readPasted(new TextDecoder(encoding).decode(bytes));
}

function describeRow(row: BatchRow, expected: string | undefined): string[] {
  const onward = row.finalUrl && row.finalUrl !== row.location ? `→ ${row.finalUrl}` : null;
  const answer = [row.url, row.status && `→ ${row.status}`, row.location, onward];
  const line = answer.filter(Boolean).join(' ');
  if (row.passed) return [`pass  ${line}`];
  return [`FAIL  ${line}`, `      ${row.problem}${expected ? ` Expected: ${expected}` : ''}`];
}

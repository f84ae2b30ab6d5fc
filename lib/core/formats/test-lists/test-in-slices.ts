import type { ListedTest } from './test-row';

const SLICE_SIZE = 2000;

type UntestedRow = Record<'status' | 'location' | 'ruleId' | 'finalUrl' | 'note', null> & {
  url: string;
  hopCount: 0;
  passed: false;
  problem: string;
};

export function untestedRow(url: string, problem: string): UntestedRow {
  const noAnswer = { status: null, location: null, ruleId: null, finalUrl: null };
  return { url, ...noAnswer, hopCount: 0, passed: false, problem, note: null };
}

/**
 * Has a list of any length tested, in slices, with a row for each of its tests. One that could not
 * be read is not sent, and fails.
 */
export async function testInSlices<Row>(
  tests: readonly ListedTest[],
  send: (items: Omit<ListedTest, 'problem'>[], done: number) => Promise<{ items: Row[] }>,
): Promise<(Row | UntestedRow)[]> {
  const rows: (Row | UntestedRow)[] = [];
  for (let start = 0; start < tests.length; start += SLICE_SIZE) {
    const slice = tests.slice(start, start + SLICE_SIZE);
    const readable = slice.filter(({ problem }) => problem === undefined);
    const items = readable.map(({ url, target, status }) => ({ url, target, status }));
    const answers = (await send(items, start)).items.values();
    for (const { url, problem } of slice) {
      rows.push(problem ? untestedRow(url, problem) : (answers.next().value as Row));
    }
  }
  return rows;
}

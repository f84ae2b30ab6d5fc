import { expect, it } from 'vitest';
import { readAll } from '../testing/read-all';

it.each([
  ['source,target,status\n/a,/b,temporarly', 'Status'],
  ['source,target,type\n/a,/b,permenant', 'Status'],
  ['source,target,state\n/a,/b,temporarly', 'Status'],
  ['source,target,How\n/a,/b,temporarly', 'Status'],
  ['/a,/b,temporarly', 'Status'],
  ['source,target,type\n/a,/b,prefx', 'Kind of match'],
  ['source,target,status\n/a,/b,disabeld', 'Enabled'],
])('rejects the misspelt word in %j, where it is the only one', async (text, column) => {
  const { rules, rejected } = await readAll(text);
  expect(rules).toEqual([]);
  expect(rejected).toMatchObject([{ message: expect.stringContaining(`${column}: write`) }]);
});

it('leaves out a status column that tracks the work, and says what follows', async () => {
  const { rules, warnings } = await readAll('source,target,status\n/a,/b,done\n/c,/d,to do');
  expect(rules).toHaveLength(2);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('the default status') }]);
});

it('keeps the statuses of a short list without a header, where one cell is bad', async () => {
  const { rules, rejected } = await readAll('/a,/b,#DIV/0!\n/c,/d,302\n/e,/f,307');
  expect(rules.map(({ status }) => status)).toEqual([302, 307]);
  expect(rejected).toMatchObject([{ line: 1 }]);
});

import { expect, test } from 'vitest';
import { openTables } from '../table/open-tables';
import { readTests } from './read-tests';

async function read(text: string) {
  const [table] = await openTables(new Blob([text]));
  return readTests(table);
}

const LINES = [
  ['/a', { url: '/a' }],
  ['/a /b', { url: '/a', target: '/b' }],
  ['/a  /b  302', { url: '/a', target: '/b', status: 302 }],
  ['/a /b 302 Found', { url: '/a', target: '/b', status: 302 }],
  ['/a /b permanent', { url: '/a', target: '/b', status: 301 }],
  ['/a 301 /b', { url: '/a', target: '/b', status: 301 }],
  ['/a, /b, 301', { url: '/a', target: '/b', status: 301 }],
  ['/a,/b,302 Found,A note', { url: '/a', target: '/b', status: 302 }],
  ['/a;https://example.org/b', { url: '/a', target: 'https://example.org/b' }],
  ['/a example.org/b', { url: '/a', target: 'example.org/b' }],
  ['/a -> b', { url: '/a', target: 'b' }],
  ['/a,,410', { url: '/a', status: 410 }],
  ['/a,b /c', { url: '/a,b', target: '/c' }],
  ['old-page /new', { url: 'old-page', target: '/new' }],
  ['old-page', { url: 'old-page' }],
  ['/my file.pdf', { url: '/my file.pdf' }],
  ['/my 404 page.pdf', { url: '/my 404 page.pdf' }],
  ['/article,123', { url: '/article,123' }],
  ['/article,234', { url: '/article,234' }],
  ['/go?to=https://example.org/', { url: '/go?to=https://example.org/' }],
] as const;

const CELLS = [
  ['/a\t\t410\tA note', { url: '/a', status: 410 }],
  ['/a b\t301\t/c d', { url: '/a b', target: '/c d', status: 301 }],
  ['/a\t/b\t302 Found', { url: '/a', target: '/b', status: 302 }],
  ['/a\t/b\t3.02E+02', { url: '/a', target: '/b', status: 302 }],
  ['/a\t/b\nTotal\t\t1213', { url: '/a', target: '/b' }],
  ['/a\t/b\tPermanent (301)', { url: '/a', target: '/b', status: 301 }],
  ['/a\tA note\t\t/b\t12\t302', { url: '/a', target: '/b', status: 302 }],
  ['301\tAbout us\t/a\t/b', { url: '/a', target: '/b' }],
  ['/a\t/b\t"Two\nlines"\t302', { url: '/a', target: '/b', status: 302 }],
  ['"/a,b";"/c"', { url: '/a,b', target: '/c' }],
] as const;

test.each([...LINES, ...CELLS])('%j is read', async (line, item) => {
  expect((await read(line)).tests).toEqual([item]);
});

test('typed lines may each have their own separator', async () => {
  const { tests } = await read(LINES.map(([line]) => line).join('\n'));
  expect(tests).toEqual(LINES.map(([, item]) => item));
});

test.each([
  'Old URL\tNew URL',
  'source,target,status',
  'Alte Adresse;Neue Adresse',
  'Before\tAfter',
  'Old URL   New URL',
  'Relaunch 2030\n\nURL',
  '# A comment',
])('the heading %j is not tested', async (heading) => {
  expect((await read(`${heading}\r\n\r\n/a\r\n\t\n`)).tests).toEqual([{ url: '/a' }]);
});

test('a header says which column is which, and the rest is named as not checked', async () => {
  const list = await read(
    [
      'Relaunch',
      'Owner\tExpected status\tNew URL\tDomain\tOld URL',
      'Sales\t302 Found\t/b\ta.test\t/a',
      'Blog posts',
      '\t200\t\t*\t/kept',
      '\t\t410\t\t/gone',
    ].join('\n'),
  );
  expect(list).toEqual({
    tests: [
      { url: 'a.test/a', target: '/b', status: 302 },
      { url: '/kept', status: 200 },
      { url: '/gone', status: 410 },
    ],
    notes: [
      'Taken as headings, and not tested: "Relaunch", "Blog posts".',
      'Columns that are not checked: "Owner".',
    ],
  });
});

test('columns of targets and statuses count under any name', async () => {
  const { tests } = await read('URL,Should give,Goes to\n/a,200,\n/b,301,/c');
  expect(tests).toEqual([
    { url: '/a', status: 200 },
    { url: '/b', target: '/c', status: 301 },
  ]);
});

test.each([
  ['/a\t/b\ttemporarly', 'not a status'],
  ['/x\t/y\t301\n/a\t/b\t3O2', 'not a status'],
  ['source,target,status\n/x,/y,301\n/a,/b,soon', 'not a status'],
  ['source,target\n/x,/y\n,/b', 'URL is missing'],
  ['/a\t/b\t/c', 'more URLs'],
  ['/a,"/b', 'quotation mark'],
])('%j is not passed off as understood', async (text, problem) => {
  expect((await read(text)).tests.at(-1)?.problem).toContain(problem);
});

import { expect, it } from 'vitest';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { UPDATE, importLines, storedRedirects } from './testing/import-lines';

const FULL = 'source,target,priority,startsAt,endsAt';
const SCHEDULE = { startsAt: '2001-01-01T00:00:00.000Z', endsAt: '2999-01-01T00:00:00.000Z' };
const RANKED = '/a,/1,5,2001-01-01,2999-01-01';

async function openWith(...rows: string[]) {
  const context = await openTestInstance();
  await importLines(context, [FULL, ...rows]);
  return context;
}

it.each([
  ['source,target', '/a,/2'],
  ['source,target,priority', '/a,/2,5'],
  ['source,target,endsAt', '/a,/2,2999-01-01'],
  ['Redirect 301 /elsewhere /x', 'RedirectMatch 301 ^/a$ /2'],
])('a file with %s updates a redirect, which keeps its priority and schedule', async (...lines) => {
  const context = await openTestInstance();
  await importLines(
    context,
    lines.map((line) => line.replace('/2', '/1')),
  );
  const { id } = (await storedRedirects(context)).at(-1)!;
  await updateRedirect(context, id, { priority: 5, ...SCHEDULE });

  expect(await importLines(context, lines)).toMatchObject({ created: 0, updatable: 1 });
  expect(await importLines(context, lines, UPDATE)).toMatchObject({ created: 0, updated: 1 });
  expect((await storedRedirects(context)).at(-1)).toMatchObject({ id, priority: 5, ...SCHEDULE });
  expect(visit(context, '/a')).toBe('301 https://example.com/2');
});

it.each([
  ['source,target,priority', '/a,/2,6'],
  ['source,target,priority', '/a,/2,'],
  ['source,target,startsAt', '/a,/2,2500-01-01'],
  ['source,target', 'example.com/a,/2'],
  ['source,target,match', '/a,/2,prefix'],
  ['source,target,caseSensitive', '/a,/2,yes'],
])('a row that differs in a column of %s (%s) is another redirect', async (...lines) => {
  const context = await openWith(RANKED);
  expect(await importLines(context, lines, UPDATE)).toMatchObject({ created: 1, updated: 0 });
});

it('prefers the full duplicate', async () => {
  const context = await openWith(RANKED, '/a,/standing,0,,');
  await importLines(context, ['/a,/2'], UPDATE);
  expect(await storedRedirects(context)).toMatchObject([{ target: '/1' }, { target: '/2' }]);
});

it('reports a row that fits several redirects, and changes nothing', async () => {
  const context = await openWith(RANKED, '/a,/other,6,,');
  expect(await importLines(context, ['/a,/2'], UPDATE)).toMatchObject({
    changeId: null,
    warnings: [{ line: 1, message: expect.stringContaining('2 redirects have this source') }],
  });
});

it('lets the first of two rows update a redirect', async () => {
  const context = await openWith(RANKED);
  const report = await importLines(context, ['/a,/2', '/A/,/3'], UPDATE);
  expect(report).toMatchObject({ created: 0, updated: 1, warnings: [{ line: 2 }] });
});

it('says so if the redirect has ended', async () => {
  const context = await openWith('/a,/1,0,,2001-01-01');
  expect(await importLines(context, ['/a,/2'], UPDATE)).toMatchObject({
    updated: 1,
    warnings: [{ message: expect.stringContaining('ended on 2001-01-01') }],
  });
});

it("does not add a server file's line below a redirect that was made by hand", async () => {
  const context = await openWith('/a,/1,0,,');
  const lines = ['/a /2 301!'];
  await importLines(context, ['source,target,caseSensitive', '/a,/1,yes']);
  expect(await importLines(context, lines, UPDATE)).toMatchObject({ created: 0, updated: 1 });
  expect(visit(context, '/a')).toBe('301 https://example.com/2');
});

it('points a host-limited editor to Default host, and names no redirect of other hosts', async () => {
  const context = await openWith('/a,/secret,0,,');
  const editor = actingAs(context, { hosts: ['example.com'] });
  const lines = ['/a,/2', 'example.org/b,/2'];
  const report = await importLines(editor, lines);
  expect(report).toMatchObject({ rejectedWithoutHost: 1, warnings: [] });
  expect(report.rejected.map(({ message }) => message.includes('Default host'))).toEqual([
    true,
    false,
  ]);
  expect(await importLines(editor, lines, { defaultHost: 'example.com' })).toMatchObject({
    created: 1,
    rejectedWithoutHost: 0,
  });
});

it('counts a row that differs only in its description as one that Update would apply', async () => {
  const context = await openWith('/a,/1,0,,');
  expect(await importLines(context, ['source,target,description', '/a,/1,New'])).toMatchObject({
    updatable: 1,
    examples: { skipped: [{ note: expect.stringContaining('differs in description') }] },
  });
});

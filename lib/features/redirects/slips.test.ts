import { describe, expect, test } from 'vitest';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { revertChange } from '@/lib/changes/undo/revert-change';
import type { RuleDraft } from '@/lib/core/model/rule-fields';
import { exported } from '@/lib/features/export/testing/exported';
import { importFile } from '@/lib/features/import/import-file';
import { openTestInstance, visit } from '@/lib/testing/test-instance';
import { changeMany } from './change-many';
import { createRedirect } from './create-redirect';
import { deleteRedirect } from './delete-redirect';
import { previewRedirect } from './preview-redirect';
import { updateRedirect } from './update-redirect';

/** Stores a rule without today's checks, as 0.1.0 did. */
async function storeUnchecked(context: Context, fields: Partial<RuleDraft>) {
  const stored = await createRedirect(context, { source: '/placeholder', target: '/new' });
  const { result } = await commitChange(context, {
    kind: 'update',
    plan: (change) => change.restore(stored, { ...stored, ...fields }),
    describe: () => 'Stored',
  });
  return result;
}

test('a save, its preview and an import warn of the same slip', async () => {
  const context = await openTestInstance();
  const rule = { source: '/blog', match: 'prefix', target: '/news/*' } as const;
  const slip = { message: expect.stringContaining('write /news$1') };
  const file = new Blob(['source,target,match\n/a,/b,exact\n/blog,/news/*,prefix']);
  const report = await importFile(context, file, { dryRun: true });
  expect(report.warnings).toMatchObject([{ line: 3, ...slip }]);
  expect((await previewRedirect(context, { rule })).warnings).toMatchObject([slip]);

  const { id, warnings } = await createRedirect(context, rule);
  expect(warnings).toMatchObject([slip]);
  expect((await updateRedirect(context, id, warnings[0]!.fix!.fields)).warnings).toEqual([]);
  expect(visit(context, '/blog/a')).toMatch(/\/news\/a$/);
});

test('an import names a slip once, with its remedy', async () => {
  const file = new Blob(['https://example.com/a#top,/b\n/blog/*,/news/*']);
  expect((await importFile(await openTestInstance(), file)).warnings).toMatchObject([
    { line: 1, remedy: 'dropFragments' },
    { line: 2, remedy: 'readPatterns' },
  ]);
});

test.each([
  ['/b/\\1', 'Write $1'],
  ['/b/${1}', 'Write $1'],
  ['/b/{1}', 'Write $1'],
  ['/b/{name|lower}', 'Write {name}'],
  ['/b/{query.id}', '%7B'],
  ['/b/{host}', 'offers'],
  ['https//example.com', 'Write https://example.com'],
  ['http//:example.com/a', 'Write http://example.com/a'],
  ['htps://example.com', 'Write https://example.com'],
])('the target %s is refused at its field', async (target, words) => {
  const rule = { source: '^/a/(?<name>.+)', match: 'regex', target } as const;
  await expect(createRedirect(await openTestInstance(), rule)).rejects.toMatchObject({
    details: { fields: { target: expect.stringContaining(words) } },
  });
});

test.each([
  ['a table', 'source,target,status\n\u200e/o\u200bld,/ne\u200ew,301\u200f'],
  ['JSON', '[{"source":"\\u200e/o\\u200bld","target":"/new\\u200e"}]'],
  ['a Netlify file', '/a /b 301\n\u200e/o\u200bld \u200e/new 301\u200e'],
  ['an Apache file', 'Redirect 301 \u200e/o\u200bld /new\u200e'],
  ['an nginx file', 'rewrite \u200e^/o\u200bld$ \u200e/new permanent;'],
])('%s loses its invisible characters, and says so', async (_, text) => {
  const context = await openTestInstance();
  const { rejected, warnings } = await importFile(context, new Blob([text]));
  expect(rejected).toEqual([]);
  expect(warnings.filter(({ message }) => message.includes('invisible'))).toHaveLength(1);
  expect(visit(context, '/old')).toMatch(/^301 .*\/new$/);
});

test('a broken link with an invisible character is redirected when it is encoded', async () => {
  const context = await openTestInstance();
  const saved = await createRedirect(context, { source: '/a%E2%80%8B', target: '/a\u200b' });
  expect(saved).toMatchObject({ target: '/a', warnings: [] });
  expect(visit(context, '/a%E2%80%8B')).toMatch(/\/a$/);
});

describe.each<[string, Partial<RuleDraft>, string]>([
  ['\\1', { match: 'regex', source: '^/a/(.+)', target: '/b/\\1' }, '/a/x'],
  ['https//', { source: '/a', target: '/https//example.com' }, '/a'],
  ['an invisible character', { source: '/a\u200b', target: '/a' }, '/a%E2%80%8B'],
])('a stored rule with %s', (_, fields, url) => {
  test('can be edited, with a warning, and deleted and brought back', async () => {
    const context = await openTestInstance();
    const { id } = await storeUnchecked(context, fields);
    const edited = await updateRedirect(context, id, { description: 'Seen' });
    expect(edited).toMatchObject({ ...fields, warnings: [{ fix: expect.anything() }] });
    expect(await changeMany(context, { action: 'disable', ids: [id] })).toMatchObject({ count: 1 });
    await changeMany(context, { action: 'enable', ids: [id] });
    const { changeId } = await deleteRedirect(context, id);
    await revertChange(context, changeId!);
    expect(visit(context, url)).toMatch(/^301/);
  });

  test.each(['csv', 'json'] as const)('survives a round trip through %s', async (format) => {
    const context = await openTestInstance();
    await storeUnchecked(context, fields);
    const answer = visit(context, url);
    const file = new Blob([
      (await exported(context, { format })).text.replace(/([,:])301,/, (_, mark) => `${mark}302,`),
    ]);
    const report = await importFile(context, file, { onDuplicate: 'update' });
    expect(report).toMatchObject({ created: 0, updated: 1, rejected: [] });
    expect(visit(context, url)).toBe(answer!.replace('301', '302'));
  });
});

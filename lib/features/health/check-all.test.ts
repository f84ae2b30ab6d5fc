import { expect, test } from 'vitest';
import { importFile } from '@/lib/features/import/import-file';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { deleteRedirect } from '@/lib/features/redirects/delete-redirect';
import { findProblem } from '@/lib/features/redirects/find-problem';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { actingAs, openAnother, openTestInstance, visit } from '@/lib/testing/test-instance';
import { checkAll, checkWhenDue } from './check-all';
import { listProblems } from './list-problems';
import { readHealth } from './read-health';

const PAGE = { page: 1, pageSize: 50 };

test('a full check mends wrong statuses, and says what it could not decide', async () => {
  const first = await openTestInstance();
  await createRedirect(first, { source: '/a', target: '/b' });
  await createRedirect(first, { source: '/b', match: 'prefix', target: '/c' });
  await createRedirect(first, { source: '^/x$y', match: 'regex', target: '/c' });
  await first.db.redirect.updateMany({ data: { integrity: 'shadowed' } });

  const context = await openAnother(first);
  expect(await checkAll(context)).toMatchObject({ counts: { chain: 1, ok: 2 }, changeId: '4' });
  expect((await checkAll(context)).changeId).toBeNull();
  expect(await readHealth(context)).toMatchObject({ byExample: 1, undecided: 1 });
  const { items } = await listProblems(context, { kind: 'undecided', ...PAGE });
  expect(items.map(({ redirect }) => redirect.id)).toEqual(['3']);
});

test('the daily check reaches every rule, lets a save in between, and can be stopped', async () => {
  const first = await openTestInstance();
  const rows = Array.from({ length: 2500 }, (_, row) => `/old/${row},/new/${row}\n`);
  await importFile(first, new Blob(rows));
  await first.db.redirect.updateMany({ data: { integrity: 'shadowed' } });
  const context = await openAnother(first);
  const stillWrong = () => context.db.redirect.count({ where: { integrity: 'shadowed' } });

  await expect(checkWhenDue(context, AbortSignal.abort())).rejects.toThrow('aborted');
  expect(await stillWrong()).toBe(2500);

  const saves: Promise<unknown>[] = [];
  const saveOnce = () =>
    saves.length || saves.push(createRedirect(context, { source: '/a', target: '/b' }));
  await checkWhenDue({ ...context, signal: { ...context.signal, announce: saveOnce } });
  await Promise.all(saves);
  expect(await stillWrong()).toBe(0);
  const changes = await context.db.change.findMany({ orderBy: { id: 'asc' } });
  expect(changes.map(({ kind }) => kind)).toEqual(['import', 'check', 'create', 'check', 'check']);
});

test('a change of most of the rules still mends the health of the others', async () => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, { source: '/start', target: '/old/7' });
  const rows = Array.from({ length: 10_001 }, (_, row) => `/old/${row},/new/${row}\n`);
  expect(await importFile(context, new Blob(rows))).toMatchObject({ findings: { chain: 1 } });
  expect((await getRedirect(context, id)).integrity).toBe('chain');
});

test('a loop for some addresses is refused, and once uncovered stops no others', async () => {
  const context = await openTestInstance();
  const pattern = { match: 'pattern', source: '/b/{x}', target: '/a/{x}' } as const;
  await createRedirect(context, { ...pattern, host: 'example.com' });
  const onThatHost = createRedirect(context, { source: '/a/one', target: '/b/one' });
  await expect(onThatHost).rejects.toMatchObject({ code: 'loop' });

  const docs = await createRedirect(context, { source: '/docs', match: 'prefix', target: '/m$1' });
  const cover = await createRedirect(context, { source: '/m', status: 410, priority: 1 });
  await createRedirect(context, { source: '/m', target: '/docs' });
  await deleteRedirect(context, cover.id);
  expect((await getRedirect(context, docs.id)).integrity).toBe('chain');
  expect((await findProblem(context, docs.id)).message).toContain('Some of its URLs');
  expect(visit(context, '/docs/page')).toBe('301 https://example.com/m/page');
  expect(visit(context, '/m')).toBeNull();
});

test('an editor is told nothing of the redirects of other hosts', async () => {
  const context = await openTestInstance();
  const editor = actingAs(context, { hosts: ['example.com'] });
  const [host, target] = ['example.com', 'https://example.org/door'];
  await createRedirect(context, { source: target, target: '/secret' });
  await createRedirect(context, { source: 'example.org/secret', target: 'https://example.com/a' });

  const refusal = await createRedirect(editor, { host, source: '/a', target }).catch((e) => e);
  expect(refusal).toMatchObject({ code: 'loop', details: { ruleId: undefined } });
  const saved = await createRedirect(editor, { host, source: '/b', target });
  const problems = await listProblems(editor, PAGE);
  expect(problems).toMatchObject({ total: 1, items: [{ kind: 'chain', end: 'hidden' }] });
  const told = [refusal.message, saved, problems, await findProblem(editor, saved.id)];
  expect(JSON.stringify(told)).not.toMatch(/secret|"ruleId":"[12]"/);
});

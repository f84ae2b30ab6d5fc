import { expect, test } from 'vitest';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { createRedirect } from './create-redirect';
import { findProblem } from './find-problem';
import { previewRedirect } from './preview-redirect';

test('shows the answer and stores nothing', async () => {
  const context = await openTestInstance();
  const rule = { source: '/p/{id}', match: 'pattern', target: '/q/{id}' } as const;
  const { example } = await previewRedirect(context, { rule, url: 'p/7?a=1' });
  expect(example).toMatchObject({
    url: '/p/7?a=1',
    answer: { status: 301, location: '/q/7?a=1' },
    captures: { id: '7' },
  });
  expect(visit(context, '/p/7')).toBeNull();
  expect((await createRedirect(context, rule)).id).toBe('1');
});

test.each([
  ['duplicate', { source: '/A', target: '/c' }],
  ['loop', { source: '/b', target: '/a' }],
  ['invalid', { source: '/c', target: '/$1' }],
])('refuses as the save does: %s', async (code, rule) => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/a', target: '/b' });
  const { refusal } = await previewRedirect(context, { rule });
  expect(refusal?.code).toBe(code);
  await expect(createRedirect(context, rule)).rejects.toMatchObject({
    code,
    details: { fields: refusal?.fields },
  });
});

test('shows what an edit to a disabled redirect will do, and leaves the stored one be', async () => {
  const context = await openTestInstance();
  const { id } = await createRedirect(context, { source: '/a', target: '/b' });
  const { example } = await previewRedirect(context, {
    id,
    rule: { target: '/c', enabled: false },
  });
  expect(example).toMatchObject({ answer: { location: '/c' }, rivals: [] });
  expect(visit(context, '/a')).toBe('301 https://example.com/b');
});

test('names no rival on a host that the editor cannot see', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/a', target: '/everywhere' });
  const rule = { source: 'example.com/a', target: '/b' };
  expect((await previewRedirect(context, { rule })).example?.rivals).toMatchObject([
    { ruleId: '1', wins: false },
  ]);
  const editor = actingAs(context, { hosts: ['example.com'] });
  expect((await previewRedirect(editor, { rule })).example?.rivals).toEqual([]);
});

test('warns of a redirect that would never be used again', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/a/b', target: '/c' });
  const rule = { source: '/a', match: 'prefix', target: '/d', priority: 1 } as const;
  const { warnings } = await previewRedirect(context, { rule });
  expect(warnings).toEqual([{ ruleId: '1', message: expect.stringContaining('never used') }]);
  await createRedirect(context, rule);
  expect((await previewRedirect(context, { id: '1', rule: {} })).warnings).toHaveLength(1);
  expect(await findProblem(context, '1')).toMatchObject({
    integrity: 'shadowed',
    involved: [{ ruleId: '2' }],
  });
});

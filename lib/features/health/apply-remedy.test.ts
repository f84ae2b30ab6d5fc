import { openAsBlob, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { revertChange } from '@/lib/changes/undo/revert-change';
import type { Redirect } from '@/lib/core/model/rule-fields';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { importFile } from '@/lib/features/import/import-file';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { listQuerySchema } from '@/lib/features/redirects/filter-schema';
import { listRedirects } from '@/lib/features/redirects/list-redirects';
import { sharedDataIsMissing, sharedFile } from '@/lib/testing/shared-data';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { applyRemedy } from './apply-remedy';

async function withRules(rules: [string, string, Partial<RuleInput>?][]): Promise<Context> {
  const context = await openTestInstance();
  for (const [source, target, more] of rules) {
    await createRedirect(context, { source, target, ...more });
  }
  return context;
}

async function stored(context: Context): Promise<Redirect[]> {
  return (await listRedirects(context, listQuerySchema.parse({ sort: 'id', pageSize: 1000 })))
    .items;
}

test('a chain is straightened only where every visitor ends up as before', async () => {
  const context = await withRules([
    ['/plain', '/second?from=plain#top'],
    ['/second', '/end'],
    ['/protected', '/second', { protected: true }],
    ['/captures/{x}', '/via/{x}', { match: 'pattern' }],
    ['/via/{x}', '/end/{x}', { match: 'pattern' }],
    ['/through-pattern', '/via/one'],
    ['/to-temporary', '/temporary'],
    ['/temporary', '/end', { status: 302 }],
    ['/to-fork', '/fork'],
    ['/fork', '/end'],
    ['/fork', '/shop-end', { host: 'shop.example.com' }],
    ['/to-campaign', '/campaign'],
    ['/campaign', '/end'],
    ['/campaign', '/sale', { priority: 1, startsAt: '2999-01-01T00:00:00Z' }],
    ['/to-dropping', '/dropping'],
    ['/dropping', '/end', { keepQuery: false }],
  ]);
  const urls = (await stored(context)).flatMap(({ source }) =>
    ['https://example.com', 'http://shop.example.com'].flatMap((origin) =>
      ['', '?from=me&q=1'].map((query) => origin + source.replace('{x}', 'y') + query),
    ),
  );
  const answers = urls.map((url) => visit(context, url));

  const preview = await applyRemedy(context, { action: 'straighten', dryRun: true });
  const result = await applyRemedy(context, { action: 'straighten' });
  expect(preview).toEqual({ ...result, changeId: null });
  expect(result.edits.map(({ note }) => note)).toEqual([
    'Leads to /end?from=plain#top',
    'Leads to /end/one',
    'Leads to /end, without the visitor’s query',
  ]);
  expect(result.skipped.map(({ rule, note }) => `${rule.split(' ')[0]} ${note}`)).toEqual([
    '/protected It is protected.',
    expect.stringMatching(/^\/captures.* built from the visitor’s URL/),
    expect.stringMatching(/^\/to-temporary .* temporary/),
    expect.stringMatching(/^\/to-fork .* host or query/),
    expect.stringMatching(/^\/to-campaign .* schedule/),
  ]);
  expect(urls.map((url) => visit(context, url))).toEqual(answers);
});

test('deleting a chain asks where it branches, and keeps what others lead through', async () => {
  const host = 'example.com';
  const context = await withRules([
    ['/a', '/b', { host }],
    ['/b', '/c', { host }],
    ['/side', '/c', { host }],
    ['/c', '/end', { host }],
    ['/secret', 'https://example.com/c', { host: 'example.org' }],
    ['/unrelated', 'https://example.net/end', { host }],
  ]);
  const editor = actingAs(context, { hosts: [host] });
  const remedy = { action: 'deleteChain', url: 'https://example.com/end' } as const;
  const { branches, count } = await applyRemedy(editor, { ...remedy, dryRun: true });
  expect([branches.map(({ id }) => id).sort(), count]).toEqual([['1', '3'], 0]);
  await expect(applyRemedy(editor, remedy)).rejects.toMatchObject({ code: 'conflict' });

  const result = await applyRemedy(editor, { ...remedy, branches: ['1', '3', '5'] });
  expect(result.skipped.map(({ ruleId }) => ruleId)).toEqual(['4']);
  expect(JSON.stringify(result)).not.toContain('secret');
  expect((await stored(context)).map(({ id }) => id)).toEqual(['4', '5', '6']);
  const foreign = applyRemedy(editor, { action: 'disable', id: '5' });
  await expect(foreign).rejects.toMatchObject({ code: 'forbidden' });

  expect((await applyRemedy(context, remedy)).count).toBe(2);
});

test.skipIf(sharedDataIsMissing())("Adobe's chains are found, mended and restored", async () => {
  const file = sharedFile('data/lists/adobe-analytics.csv');
  const context = await openTestInstance();
  await importFile(context, await openAsBlob(file));
  const before = await stored(context);
  const sources = new Set(before.map(({ source }) => source.toLowerCase()));
  const leadsOn = ({ target }: Redirect): boolean =>
    sources.has((target ?? '').replace(/[?#].*/, '').toLowerCase());
  const chains = before.filter(leadsOn);
  expect(chains.length).toBeGreaterThan(0);
  expect(before.length).toBeGreaterThan(readFileSync(file, 'utf8').split('\n').length * 0.9);
  expect(before.filter(({ integrity }) => integrity === 'chain')).toEqual(chains);
  const answers = before.map(({ source }) => visit(context, source));

  const { count, skipped, changeId } = await applyRemedy(context, { action: 'straighten' });
  expect([count, skipped]).toEqual([chains.length, []]);
  const mended = await stored(context);
  expect(mended.filter((rule) => leadsOn(rule) || rule.integrity === 'chain')).toEqual([]);
  expect(before.map(({ source }) => visit(context, source))).toEqual(answers);

  await revertChange(context, changeId ?? '');
  const essence = ({ target, integrity }: Redirect): string => `${target} ${integrity}`;
  expect((await stored(context)).map(essence)).toEqual(before.map(essence));
});

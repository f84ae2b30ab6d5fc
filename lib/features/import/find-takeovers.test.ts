import { expect, it } from 'vitest';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { createShortLink } from '@/lib/features/short-links/save-short-link';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { UPDATE, importLines } from './testing/import-lines';

type Fields = Partial<RuleInput>;

const TAKEOVER = {
  created: 0,
  warnings: [{ message: expect.stringContaining('would take over') }],
};

async function importOver(guarded: Fields, row: Fields) {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/go/x', target: '/kept', protected: true, ...guarded });
  const file = JSON.stringify([{ source: '/go/x', target: '/taken', ...row }]);
  return importLines(context, [file], UPDATE);
}

it('keeps a short link on the www. host, and does not name it to a limited editor', async () => {
  const context = await openTestInstance();
  await createShortLink(context, { key: 'Spring', target: '/kept' });
  const lines = ['www.example.com/go/spring,/taken'];
  const { warnings } = await importLines(context, lines);
  expect(warnings[0]?.message).toContain('from the protected redirect /go/Spring → /kept');

  const report = await importLines(actingAs(context, { hosts: ['www.example.com'] }), lines);
  expect(report).toMatchObject(TAKEOVER);
  expect(JSON.stringify(report)).not.toContain('/kept');
  expect(visit(context, 'https://www.example.com/go/Spring')).toMatch(/\/kept$/);
});

it.each<[Fields, Fields]>([
  [{}, { host: 'example.com' }],
  [{}, { host: '*.example.com' }],
  [{}, { host: 'example.com:8080' }],
  [{ host: 'example.com' }, { host: 'www.example.com' }],
  [{ host: 'example.com' }, { host: 'example.com:8080' }],
  [{ host: 'example.com:8080' }, { host: 'www.example.com' }],
  [{ host: '*.example.com' }, { host: 'shop.example.com' }],
  [{ host: '*.example.com' }, { host: 'example.com' }],
  [{ host: 'example.com' }, { host: '*.example.com', priority: 1 }],
  [{ host: 'example.com' }, { priority: 1 }],
  [{}, { startsAt: '2999-01-01T00:00:00Z' }],
  [{}, { caseSensitive: true }],
  [{}, { source: '/go/x?a=1' }],
  [{ source: '/go/x?a=1' }, { host: 'example.com' }],
  [{}, { conditions: [{ on: 'cookie', name: 'a' }] }],
  [{ conditions: [{ on: 'cookie', name: 'a' }] }, { host: 'example.com' }],
  [{}, { host: 'example.com', source: '/', match: 'prefix', target: 'https://example.org$1' }],
  [{}, { source: '^/go/', match: 'regex', priority: 1 }],
  [{}, { host: 'example.com', status: 410, target: null }],
  [{ source: '/go', match: 'prefix' }, {}],
  [
    { source: '/go', match: 'prefix' },
    { source: '\\.html$', match: 'regex', priority: 1 },
  ],
])('a protected redirect with %j is not taken over by %j', async (guarded, row) => {
  expect(await importOver(guarded, row)).toMatchObject(TAKEOVER);
});

it.each<[Fields, Fields]>([
  [{ protected: false }, { host: 'example.com' }],
  [{ enabled: false }, { host: 'example.com' }],
  [{}, { host: 'example.com', enabled: false }],
  [{}, { host: 'example.com', priority: -1 }],
  [{}, { source: '/go', match: 'prefix' }],
  [{ host: 'example.com' }, {}],
  [{ host: 'example.com' }, { host: 'example.org', priority: 1 }],
  [{ host: 'example.com:8080' }, { host: 'example.com:9090', priority: 1 }],
  [{ endsAt: '2500-01-01T00:00:00Z' }, { host: 'example.com', startsAt: '2999-01-01T00:00:00Z' }],
])('a redirect with %j leaves room for %j', async (guarded, row) => {
  expect(await importOver(guarded, row)).toMatchObject({ created: 1, warnings: [] });
});

it('updates an exception that was made by hand, but enables none', async () => {
  const context = await openTestInstance();
  await createRedirect(context, { source: '/a', target: '/kept', protected: true });
  await createRedirect(context, { host: 'example.com', source: '/a', target: '/1' });
  await createRedirect(context, {
    host: 'example.org',
    source: '/a',
    target: '/1',
    enabled: false,
  });
  const lines = ['source,target,enabled', 'example.com/a,/2,yes', 'example.org/a,/2,yes'];
  expect(await importLines(context, lines, UPDATE)).toMatchObject({ ...TAKEOVER, updated: 1 });
  expect(visit(context, 'https://example.org/a')).toBe('301 https://example.org/kept');
});

it('lets rows in beside a protected rule for the whole site', async () => {
  const report = await importOver(
    { match: 'prefix', source: '/', target: 'https://example.org$1' },
    {},
  );
  expect(report).toMatchObject({ created: 1, warnings: [] });
});

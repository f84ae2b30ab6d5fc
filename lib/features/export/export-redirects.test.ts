import { expect, test } from 'vitest';
import { importFile } from '@/lib/features/import/import-file';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { actingAs, openTestInstance } from '@/lib/testing/test-instance';
import { exportRedirects } from './export-redirects';
import { EXPORT_FORMAT_IDS, exportBodySchema, exportQuerySchema } from './schema';
import { exported } from './testing/exported';
import { createAll } from './testing/varied-rules';

test("each format holds only the filter's redirects on the actor's hosts", async () => {
  const context = await openTestInstance();
  await createAll(context, [
    { source: '/wanted', target: '/new', host: 'shop.test', status: 302 },
    { source: '/other-status', target: '/new', host: 'shop.test' },
    { source: '/other-host', target: '/new', host: 'blog.test', status: 302 },
  ]);
  const viewer = actingAs(context, { role: 'viewer', hosts: ['shop.test'] });
  for (const format of EXPORT_FORMAT_IDS) {
    const { text } = await exported(viewer, { format, status: '302' });
    expect(text, format).toContain('wanted');
    expect(text, format).not.toContain('other-');
  }
});

test('a server file lists the redirects that are not simply in force', async () => {
  const context = await openTestInstance();
  await createAll(context, [
    { source: '/off', target: '/new', enabled: false },
    { source: '/later', target: '/new', startsAt: '2999-01-01T00:00:00Z' },
    { source: '/until', target: '/new', endsAt: '2999-01-01T00:00:00Z' },
    { source: '/since', target: '/new', startsAt: '2001-01-01T00:00:00Z' },
  ]);
  const { text, leftOut } = await exported(context, { format: 'netlify' });
  expect(Object.keys(leftOut)).toEqual(['/later', '/until', '/off']);
  expect(text.match(/^\/.*/gm)).toEqual(['/since /new 301!']);
  expect((await exported(context, { format: 'csv' })).items).toEqual([]);
});

test('a list that is read twice keeps its order, and fails if it is edited in between', async () => {
  const context = await openTestInstance();
  const rows = Array.from({ length: 2500 }, (_, at) => `/old/${at},/new/${at}`);
  await importFile(context, new Blob([`source,target\n${rows.join('\n')}`]));
  await createAll(context, [
    { source: '/old', match: 'prefix', target: '/last' },
    { source: '/old/1', match: 'prefix', target: '/first', priority: 1 },
  ]);
  const lines = (await exported(context, { format: 'netlify' })).text.match(/^\/.*/gm)!;
  expect(lines).toHaveLength(2504);
  expect([lines[0], lines[2], lines.at(-1)]).toEqual([
    '/old/1 /first 301!',
    '/old/0 /new/0 301!',
    '/old/* /last 301!',
  ]);

  const { body } = exportRedirects(context, exportQuerySchema.parse({ format: 'netlify' }));
  await createRedirect(context, { source: '/meanwhile', target: '/new' });
  await expect(new Response(body).text()).rejects.toThrow('changed during the export');
});

test('an unknown format, or a host that is none, is refused by name', () => {
  expect(() => exportQuerySchema.parse({ format: 'pdf' })).toThrow('csv, json, netlify');
  expect(() => exportQuerySchema.parse({ defaultHost: 'a b' })).toThrow('Write a host');
});

test('only a CSV takes a separator', () => {
  expect(() => exportQuerySchema.parse({ separator: ':' })).toThrow('a comma, a semicolon');
  expect(() => exportQuerySchema.parse({ format: 'cloudflare', separator: ';' })).toThrow('csv');
});

test("holds only the chosen redirects, however many, and none outside the actor's hosts", async () => {
  const context = await openTestInstance();
  const rows = Array.from({ length: 6000 }, (_, at) => `shop.test/old/${at + 1},/new`);
  await importFile(context, new Blob([[...rows, 'blog.test/old/6001,/new'].join('\n')]));
  const ids = Array.from({ length: 3001 }, (_, at) => String(at * 2 + 1));
  const viewer = actingAs(context, { role: 'viewer', hosts: ['shop.test'] });
  const sources = async (body: object) => {
    const file = exportRedirects(viewer, exportBodySchema.parse(body));
    return (await new Response(file.body).text()).match(/\/old\/\d+/g);
  };
  expect(await sources({ ids })).toEqual(ids.slice(0, -1).map((id) => `/old/${id}`));
  expect(await sources({ ids: [] })).toBeNull();
  expect((await exported(viewer, { ids: '2,x' })).text.match(/\/old\/\d+/g)).toEqual(['/old/2']);
});

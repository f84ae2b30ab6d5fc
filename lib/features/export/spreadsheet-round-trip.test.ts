import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { rejectedRowsFile } from '@/lib/core/formats/common/rejected-rows';
import { SEPARATORS } from '@/lib/core/formats/common/options';
import { duplicateKey } from '@/lib/core/engine/analysis';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import type { ImportOptions } from '@/lib/features/import/import-options';
import { UPDATE, importLines, storedRedirects } from '@/lib/features/import/testing/import-lines';
import { actingAs, openTestInstance, visit } from '@/lib/testing/test-instance';
import { exported } from './testing/exported';
import { createAll } from './testing/varied-rules';

type Row = Record<string, string>;

const A = { source: '/a', target: '/1' };
const B = { source: '/b', target: '/2' };
const LATER = '2999-01-01T00:00:00.000Z';

/** An instance with these redirects, and its export as a spreadsheet shows it. */
async function openSheet(rules: RuleInput[]) {
  const context = await openTestInstance();
  await createAll(context, rules);
  return { context, rows: await exportRows(context) };
}

async function exportRows(context: Context, filter: Row = {}): Promise<Row[]> {
  const { text } = await exported(context, { separator: ';', ...filter });
  return Papa.parse<Row>(text, { header: true, delimiter: ';', skipEmptyLines: true }).data;
}

function save(context: Context, rows: object[], options: ImportOptions = UPDATE) {
  return importLines(context, [Papa.unparse(rows, { delimiter: ';' })], options);
}

function only(row: Row | undefined, columns: string): Row {
  return Object.fromEntries(columns.split(' ').map((name) => [name, row![name]!]));
}

it.each(SEPARATORS)('an export with %j between its cells imports again', async (separator) => {
  const { context } = await openSheet([
    { source: '/a;b,c|d', target: '/1', description: '=1;"2"\t3\n4', tags: ['x', 'y'] },
    { ...B, priority: -3, endsAt: LATER, conditions: [{ on: 'cookie', name: 'a' }] },
  ]);
  const { text } = await exported(context, { separator });
  expect(text).toContain(['host', 'source', 'match'].join(separator));
  const unchanged = { created: 0, updated: 0, skipped: 2, rejected: [], warnings: [] };
  expect(await importLines(context, [text], UPDATE)).toMatchObject(unchanged);
  expect(await importLines(await openTestInstance(), [text])).toMatchObject({ created: 2 });
});

it.each([
  [{ source: '/moved' }, { source: '/moved' }],
  [{ host: 'shop.example.com' }, { host: 'shop.example.com' }],
  [{ host: '' }, { host: '*' }],
  [{ source: 'https://example.org/b' }, { host: 'example.org', source: '/b' }],
  [{ priority: '-1' }, { priority: -1 }],
  [{ priority: '' }, { priority: 0 }],
  [{ endsAt: '31.01.2999' }, { endsAt: '2999-01-31T00:00:00.000Z' }],
  [{ endsAt: '' }, { endsAt: null }],
])('the edit %j updates the redirect', async (edit, expected) => {
  const { context, rows } = await openSheet([
    { ...A, host: 'example.com', priority: 5, endsAt: LATER },
  ]);
  const edited = [{ ...rows[0], ...edit }];
  expect(await save(context, edited, {})).toMatchObject({
    created: 0,
    updatable: 1,
    warnings: [{ message: expect.stringContaining('choose to update') }],
  });
  expect(await save(context, edited)).toMatchObject({ created: 0, updated: 1, updatable: 0 });
  expect(await storedRedirects(context)).toMatchObject([{ id: '1', ...expected }]);
  expect(await save(context, edited)).toMatchObject({ changeId: null, warnings: [] });
});

it('an edited JSON export updates the redirect, also from its rejected rows', async () => {
  const { context } = await openSheet([A]);
  const { text } = await exported(context, { format: 'json' });
  const edited = text.replace('"/a"', '"/moved"');
  expect(await importLines(context, [edited], UPDATE)).toMatchObject({ created: 0, updated: 1 });

  const broken = text.replace('"/a"', '"/again"').replace('"/1"', '"javascript:x"');
  const { header, rejected } = await importLines(context, [broken], UPDATE);
  const fixed = rejectedRowsFile(header, rejected, ';').replace(';javascript:x', ';/1');
  await importLines(context, [fixed], UPDATE);
  expect(await storedRedirects(context)).toMatchObject([{ source: '/again' }]);
});

it('a copied row is a new redirect, wherever it stands', async () => {
  const { context, rows } = await openSheet([A]);
  const copies = [
    { ...rows[0], source: '/copy' },
    { ...rows[0], target: '/campaign', startsAt: LATER },
    { ...rows[0], target: '/edited' },
    { ...rows[0], target: '/repeated' },
  ];
  expect(await save(context, copies)).toMatchObject({ created: 2, updated: 1, skipped: 1 });
  expect((await storedRedirects(context))[0]).toMatchObject({ source: '/a', target: '/edited' });
  expect(await save(context, copies)).toMatchObject({ changeId: null });
});

it('leaves a protected redirect as it is, and adds no twin', async () => {
  const { context, rows } = await openSheet([{ ...A, protected: true }]);
  expect(await save(context, [{ ...rows[0], source: '/b', protected: 'false' }])).toMatchObject({
    changeId: null,
    updatable: 0,
    warnings: [{ message: expect.stringContaining('protected') }],
  });
});

it("neither changes nor names a redirect outside an editor's hosts", async () => {
  const { context, rows } = await openSheet([{ ...A, host: 'example.org', target: '/secret' }]);
  const editor = actingAs(context, { hosts: ['example.com'] });
  const row = { ...rows[0], target: '/mine' };
  const report = await save(editor, [row, { ...row, host: 'example.com' }]);
  expect(report).toMatchObject({ created: 1, updated: 0, rejected: [{ line: 2 }] });
  expect(JSON.stringify(report)).not.toContain('secret');
});

describe('rows that trade sources', () => {
  it('are applied together, and undone together', async () => {
    const { context, rows } = await openSheet([A, B]);
    const report = await save(context, [
      { ...rows[0], source: '/b' },
      { ...rows[1], source: '/a' },
    ]);
    expect(report).toMatchObject({ updated: 2, rejected: [] });
    expect(visit(context, '/a')).toBe('301 https://example.com/2');
    await revertChange(context, report.changeId!);
    expect(visit(context, '/a')).toBe('301 https://example.com/1');
  });

  it('may leave a source to a new row above them', async () => {
    const { context, rows } = await openSheet([A]);
    const added = { ...rows[0], id: '', createdAt: '', target: '/new' };
    const report = await save(context, [added, { ...rows[0], source: '/moved' }]);
    expect(report).toMatchObject({ created: 1, updated: 1 });
    expect(visit(context, '/a')).toBe('301 https://example.com/new');
  });

  it.each(['page:9', '/a'])('both stay if one is rejected for the target %s', async (target) => {
    const { context, rows } = await openSheet([A, B]);
    const report = await save(context, [
      { ...rows[0], source: '/b' },
      { ...rows[1], source: '/a', target },
    ]);
    expect(report).toMatchObject({ updated: 0, rejected: [{ line: 2 }, { line: 3 }] });
    expect(await storedRedirects(context)).toMatchObject([A, B]);
    expect(visit(context, '/b')).toBe('301 https://example.com/2');
  });

  it('never leave duplicates, and each is accounted for', async () => {
    const context = await openTestInstance();
    const path = fc.constantFrom('a', 'b', 'c', 'd', 'e');
    const edit = fc.record({
      row: fc.nat(3),
      source: path,
      target: fc.oneof(path, fc.constantFrom('x', 'y', 'page:9')),
      enabled: fc.constantFrom('true', 'true', 'false'),
    });
    let run = 0;
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1 }), async (edits) => {
      const folder = `/${run++}/`;
      await importLines(
        context,
        [...'abcd'].map((name) => `${folder}${name},/z`),
      );
      const rows = await exportRows(context, { q: folder });
      const edited = edits.map(({ row, source, target, enabled }) => ({
        ...rows[row],
        source: folder + source,
        target: target.includes(':') ? target : folder + target,
        enabled,
      }));
      const { created, updated, skipped, rejectedCount } = await save(context, edited);
      expect(created + updated + skipped + rejectedCount).toBe(edits.length);
      const stored = (await storedRedirects(context)).filter((one) =>
        one.source.startsWith(folder),
      );
      const keys = stored.filter(({ enabled }) => enabled).map(duplicateKey);
      expect(new Set(keys).size).toBe(keys.length);
      for (const { id, source } of stored)
        expect(context.live.current.rules.get(id)?.source).toBe(source);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('a row with the id of an unrelated redirect', () => {
  it.each(['id source target createdAt', 'id source target'])('(%s) is new', async (columns) => {
    const { rows } = await openSheet([{ source: '/theirs', target: '/1' }]);
    const { context } = await openSheet([A]);
    expect(await save(context, [only(rows[0], columns)])).toMatchObject({ created: 1, updated: 0 });
    expect((await storedRedirects(context))[0]).toMatchObject(A);
  });

  it("is new in another tool's export", async () => {
    const { context, rows } = await openSheet([A]);
    const row = { ...only(rows[0], 'id createdAt'), source: 'b', matching: 'exact' };
    expect(await save(context, [{ ...row, destination: '/1' }])).toMatchObject({ created: 1 });
  });
});

describe('after a spreadsheet program', () => {
  it.each<[string, (iso: string) => string]>([
    ['seconds', (iso) => iso.slice(0, 19).replace('T', ' ')],
    ['day first', (iso) => iso.replace(/(....)-(..)-(..)T(.{5}).*/, '$3.$2.$1 $4')],
    ['month first', (iso) => iso.replace(/(....)-(..)-(..)T(.{5}).*/, '$2/$3/$1 $4')],
    ['a serial number', (iso) => String(Date.parse(iso) / 86_400_000 + 25_569).replace('.', ',')],
  ])('rewrote the dates to %s, a row still moves its redirect', async (_name, rewrite) => {
    const { context, rows } = await openSheet([A]);
    const row = {
      ...rows[0],
      id: '1.0',
      source: '/moved',
      createdAt: rewrite(rows[0]!.createdAt!),
    };
    expect(await save(context, [row])).toMatchObject({ created: 0, updated: 1 });
  });

  it('lost the creation time, a row keeps its redirect only with its source', async () => {
    const { context, rows } = await openSheet([A, B]);
    const report = await save(context, [
      { ...rows[0], createdAt: '####', priority: '3' },
      { ...rows[1], createdAt: '####', source: '/moved' },
    ]);
    expect(report).toMatchObject({
      updated: 1,
      created: 1,
      warnings: [{ line: 3, message: expect.stringContaining('createdAt') }],
    });
  });

  it('dropped columns, the redirects keep those fields', async () => {
    const regex = { host: 'example.com', source: '^/p/(\\d+)$', match: 'regex' } as const;
    const { context, rows } = await openSheet([
      { ...regex, target: '/q/$1' },
      { source: '/gone', status: 410 },
      { source: '/back', status: 410 },
      A,
      { ...A, startsAt: LATER },
    ]);
    const edits = [{ source: '^/r/(\\d+)$' }, { source: '/gone?x=1' }, { target: '/here' }];
    const narrow = rows.map((row, at) => ({
      ...only(row, 'id createdAt source target'),
      ...(edits[at] ?? { target: `/new-${at}` }),
    }));
    expect(await save(context, narrow)).toMatchObject({ created: 0, updated: 5, rejected: [] });
    expect(await storedRedirects(context)).toMatchObject([
      { ...regex, source: '^/r/(\\d+)$' },
      { source: '/gone?x=1', matchQuery: true, status: 410 },
      { target: '/here', status: 301 },
      { target: '/new-3', startsAt: null },
      { target: '/new-4', startsAt: LATER },
    ]);
  });
});

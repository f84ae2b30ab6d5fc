import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { revertChange } from '@/lib/changes/undo/revert-change';
import { rejectedRowsFile } from '@/lib/core/formats/common/rejected-rows';
import { actingAs, openAnother, openTestInstance, visit } from '@/lib/testing/test-instance';
import { importFile } from './import-file';
import { importLines, storedRedirects } from './testing/import-lines';

const MIXED = [
  'from,to,status',
  '/a,/b,302',
  '/c,javascript:x,301',
  '/b,/a,301',
  '/d,/d,301',
  '/e,/a,301',
];

it('names bad rows by line, and puts the rest in as one change that can be undone', async () => {
  const context = await openTestInstance();
  const report = await importLines(context, MIXED);

  expect(report).toMatchObject({
    format: 'csv',
    created: 2,
    loopsRejected: 2,
    findings: { chain: 1 },
  });
  expect(report.rejected).toMatchObject([
    { line: 3, message: expect.stringContaining('Target: A target cannot start with') },
    { line: 4, message: expect.stringContaining('loop') },
    { line: 5, message: expect.stringContaining('its own source') },
  ]);
  expect(visit(context, '/a')).toBe('302 https://example.com/b');
  expect(visit(await openAnother(context), '/a')).toBe('302 https://example.com/b');
  expect(await context.db.change.findMany()).toMatchObject([{ kind: 'import', count: 2 }]);

  await revertChange(context, report.changeId!, { scope: 'all' });
  expect(await storedRedirects(context)).toEqual([]);
});

it('previews exactly what it would do, and writes nothing', async () => {
  const context = await openTestInstance();
  const preview = await importLines(context, MIXED, { dryRun: true });
  expect(visit(context, '/a')).toBeNull();
  expect(await storedRedirects(context)).toEqual([]);
  expect({ ...(await importLines(context, MIXED)), changeId: null }).toEqual(preview);
});

it('leaves nothing behind when it fails while writing', async () => {
  const context = await openTestInstance();
  const file = new Blob([Array.from({ length: 2500 }, (_, at) => `/a${at},/b`).join('\n')]);
  const failing = importFile(context, file, {}, ({ phase }) => {
    if (phase === 'writing') throw new Error('The disk is full.');
  });
  await expect(failing).rejects.toThrow('disk');
  expect(await storedRedirects(context)).toEqual([]);
  expect(visit(context, '/a0')).toBeNull();
});

it('tells of a stored redirect that the file turns into a chain or shadows', async () => {
  const context = await openTestInstance();
  await importLines(context, ['/a,/b', '/c,/d']);
  const { examples } = await importLines(context, ['source,target,priority', '/b,/x,0', '/c,/y,1']);
  expect(examples.findings.toSorted((a, b) => a.source.localeCompare(b.source))).toMatchObject([
    { line: null, source: '/a', integrity: 'chain' },
    { line: null, source: '/c', integrity: 'shadowed' },
  ]);
});

it('takes a capture right after the host for no self reference', async () => {
  const context = await openTestInstance();
  const lines = ['rewrite ^/host(.*)$ https://example.org$1 permanent;'];
  expect(await importLines(context, lines)).toMatchObject({ created: 1, rejected: [] });
  expect(visit(context, '/host/a')).toBe('301 https://example.org/a');
  expect(visit(context, '/host.evil.test')).toBeNull();
});

it('applies the defaults only where a row is silent', async () => {
  const context = await openTestInstance();
  const lines = ['source,target,status,hits', '/a,/x,,7', 'https://example.org/b,/x,308,'];
  await importLines(context, lines, {
    defaultHost: 'example.com',
    defaultStatus: 302,
    startDisabled: true,
  });
  expect(await storedRedirects(context)).toMatchObject([
    { host: 'example.com', status: 302, enabled: false, creationType: 'imported', hits: 7 },
    { host: 'example.org', status: 308, enabled: false },
  ]);
});

it("keeps to the actor's role and hosts", async () => {
  const context = await openTestInstance();
  const lines = ['example.com/a,/x', 'example.org/a,/x'];
  await expect(importLines(actingAs(context, { role: 'viewer' }), lines)).rejects.toMatchObject({
    code: 'forbidden',
  });
  const report = await importLines(actingAs(context, { hosts: ['example.com'] }), lines);
  expect(report).toMatchObject({ created: 1, rejected: [{ line: 2 }] });
});

it("takes a server file's rejected lines back once they are mended", async () => {
  const context = await openTestInstance();
  const { header, rejected } = await importLines(context, [
    'Redirect 301 /a /b',
    'Redirect 301 /c /${d}',
  ]);
  const mended = rejectedRowsFile(header, rejected).replaceAll('${d}', 'd');
  expect(await importLines(context, [mended])).toMatchObject({ format: 'apache', created: 1 });
  expect(visit(context, '/c')).toBe('301 https://example.com/d');
});

describe('duplicates', () => {
  const STORED = [
    'source,target,status,note,protected',
    '/a,/1,302,Kept,no',
    '/b,/1,301,,yes',
    '/c,/1,301,,no',
  ];
  const AGAIN = ['source,target', '/A/,/2', '/b,/2', '/c,/1', '/c,/3', '/c,/1'];

  it('are skipped, with a warning where the target differs', async () => {
    const context = await openTestInstance();
    await importLines(context, STORED);
    const report = await importLines(context, AGAIN);
    expect(report).toMatchObject({ created: 0, updated: 0, skipped: 5, changeId: null });
    expect(report.warnings.map(({ line }) => line)).toEqual([2, 3, 5]);
  });

  it('are updated in the fields that the file gives, unless they are protected', async () => {
    const context = await openTestInstance();
    await importLines(context, STORED);
    const report = await importLines(context, AGAIN, { onDuplicate: 'update' });
    expect(report).toMatchObject({ created: 0, updated: 1, skipped: 4 });
    expect(report.warnings[0]).toMatchObject({
      line: 3,
      message: expect.stringContaining('protected'),
    });
    expect(await storedRedirects(context)).toMatchObject([
      { target: '/2', status: 302, description: 'Kept', version: 2 },
      { target: '/1', version: 1 },
      { target: '/1', version: 1 },
    ]);
  });

  it('are recognised in a server file after a line was inserted', async () => {
    const context = await openTestInstance();
    const lines = ['/blog/a /first', '/blog/* /news/:splat', '/shop /store'];
    await importLines(context, lines);
    const edited = ['/blog/:slug /posts/:slug', ...lines];

    const skipping = await importLines(context, edited);
    expect(skipping).toMatchObject({ created: 1, updated: 0, skipped: 3 });
    expect(skipping.warnings).toMatchObject([
      { line: 2, message: expect.stringContaining('order') },
      { line: 3, message: expect.stringContaining('order') },
    ]);
    const update = () => importLines(context, edited, { onDuplicate: 'update' });
    expect(await update()).toMatchObject({ created: 0, updated: 2, skipped: 2 });
    expect(visit(context, '/blog/a')).toBe('301 https://example.com/posts/a');
    expect(await storedRedirects(context)).toHaveLength(4);
    expect(await update()).toMatchObject({ changeId: null, warnings: [] });
  });

  it('do not revive a redirect that was turned off', async () => {
    const context = await openTestInstance();
    await importLines(context, ['/a,/b'], { startDisabled: true });
    expect((await importLines(context, ['/a,/b'])).warnings[0]?.message).toContain('disabled');
    expect(visit(context, '/a')).toBeNull();
  });

  it('make a second import of any file change nothing', async () => {
    const context = await openTestInstance();
    const path = fc.constantFrom('a', 'A', 'b', 'c');
    const yesOrNo = fc.constantFrom('yes', 'no', '');
    const row = fc.tuple(
      path,
      path,
      fc.constantFrom('301', '302', ''),
      yesOrNo,
      fc.constantFrom('no', 'no', 'yes'),
    );
    const rows = fc.array(row, { minLength: 1, maxLength: 5 });
    const options = fc.record({
      onDuplicate: fc.constantFrom('skip' as const, 'update' as const),
      startDisabled: fc.boolean(),
    });
    let run = 0;
    const property = fc.asyncProperty(rows, rows, options, async (stored, imported, chosen) => {
      const folder = `/${run++}/`;
      const lines = (cells: string[][]): string[] => [
        'source,target,status,enabled,protected',
        ...cells.map(([source, ...rest]) => `${folder}${source},${folder}${rest.join()}`),
      ];
      await importLines(context, lines(stored));
      await importLines(context, lines(imported), chosen);
      const again = await importLines(context, lines(imported), chosen);
      expect([again.examples.created, again.examples.updated]).toEqual([[], []]);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

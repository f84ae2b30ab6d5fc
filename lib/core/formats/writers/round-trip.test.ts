import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { MATCH_KINDS } from '@/lib/core/engine';
import type { Redirect, RuleDraft } from '@/lib/core/model/rule-fields';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import type { ExportFormat } from '../common/writing';
import { readAll } from '../testing/read-all';
import { csvExport } from './csv';
import { jsonExport } from './json';

const schema = ruleSchema(DEFAULT_SETTINGS);
const PIECES = [...'=+-@\'",;|# /[]{}\\aé😀', 'NULL', '#N/A', '\uFFFD', 'sep=', 'Original text'];
const text = (...more: string[]): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...PIECES, ...more), maxLength: 5 });
const time = (year: number): fc.Arbitrary<string | null> =>
  fc.option(fc.nat(1e10).map((ms) => new Date(Date.UTC(year, 0) + ms).toISOString()));

const drafts = fc
  .record({
    host: fc.constantFrom('*', 'example.com', '*.example.com', 'example.com:8080'),
    rule: fc.oneof(
      fc.record({ match: fc.constantFrom(...MATCH_KINDS), source: text() }),
      fc.record({
        match: fc.constant('pattern'),
        source: fc.constant('/a/{id}'),
        requirements: text().map((replacement) => [{ name: 'id', pattern: '\\d+', replacement }]),
      }),
    ),
    answer: fc.oneof(
      fc.record({
        status: fc.constantFrom(301, 302, 308),
        target: text().map((path) => `/${path}`),
      }),
      fc.constant({ status: 410 }),
    ),
    ...Object.fromEntries(
      'matchQuery keepQuery forceHttps caseSensitive strictSlash enabled protected countHits'
        .split(' ')
        .map((flag) => [flag, fc.boolean()]),
    ),
    conditions: fc.array(
      fc.record({ on: fc.constant('header'), name: fc.constant('x-a'), value: text() }),
      { maxLength: 2 },
    ),
    priority: fc.integer({ min: -1e9, max: 1e9 }),
    startsAt: time(2030),
    endsAt: time(2031),
    description: text('\n', '\r', '\r\n', '\t'),
    tags: fc.array(text(), { maxLength: 2 }),
  })
  .map(({ rule, answer, ...rest }) => schema.safeParse({ ...rest, ...rule, ...answer }).data)
  .filter((draft) => draft !== undefined);

async function write(format: ExportFormat, rules: RuleDraft[]): Promise<string> {
  const stored = rules.map((rule) => ({ ...rule, id: '1', hits: 3, lastHitAt: null }) as Redirect);
  async function* slices(): AsyncGenerator<Redirect[]> {
    yield* [stored.slice(0, 1), [], stored.slice(1)];
  }
  let file = '';
  for await (const piece of format.write({ settings: DEFAULT_SETTINGS, rules: slices }))
    file += piece;
  return file;
}

describe.each([csvExport, jsonExport])('$label', (format) => {
  it('round-trips every editable field', async () => {
    const property = fc.asyncProperty(fc.array(drafts, { maxLength: 4 }), async (rules) => {
      const read = await readAll(await write(format, rules));
      expect(read.detected.format).toBe(format.id);
      expect(read.rejected).toEqual([]);
      expect(read.rules.map((rule) => schema.parse(rule))).toEqual(rules);
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

it('writes no cell that a spreadsheet would run', async () => {
  const file = await write(csvExport, fc.sample(drafts, { seed: 1, numRuns: 500 }));
  const cells = Papa.parse<string[]>(file).data.flat();
  expect(file.startsWith('\uFEFF')).toBe(true);
  expect(cells).toContain("'=");
  expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell) && !/^-\d+$/.test(cell))).toEqual([]);
});

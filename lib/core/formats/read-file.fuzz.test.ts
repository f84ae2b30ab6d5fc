import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isWaypostError } from '@/lib/base/errors';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { READ_FORMATS } from './read-file';
import { readAll, workbookFile } from './testing/read-all';

const schema = ruleSchema(DEFAULT_SETTINGS);
const SEEDS = [
  'source,target,status,start,tags,conditions\n/a,/b,301,1/31/30 2:30 PM,"a, b","[{""on"":""ip""}]"\n',
  'id,source,matching,destination\n1,"[{""pattern"":""a"",""comparison"":""end""}]",,/c\n',
  'match_type;from_url;to_url;requirements;to_date\nplaceholders;/{a};/b;[];1896100200\n',
  'example.com/a,https://example.org/b,302,TRUE,TRUE,TRUE\n',
  '{"format":"waypost","redirects":[{"source":"/a","target":"/b","tags":["x"]},[1],null]}',
  '{"redirects":[{"url":"/a","action_code":301,"match_type":"agent","action_data":{"url_from":"/b"}}]}',
].map((text) => Buffer.from(text));
const PIECES = [...'",;\t\n\r#[]{}\\/^*\0', 'constructor', '__proto__', '99999999999', 'sep='];

const piece = fc.oneof(
  fc.constantFrom(...PIECES).map((text) => Buffer.from(text)),
  fc.uint8Array({ maxLength: 4 }),
);
const damagedFile = fc
  .tuple(
    fc.constantFrom(...SEEDS, Buffer.from(workbookFile({ List: [['/a', '/b', 301, true]] }))),
    fc.array(fc.tuple(fc.nat(), fc.option(fc.nat(8)), piece), { maxLength: 5 }),
  )
  .map(([seed, edits]) =>
    edits.reduce((bytes, [place, cut, added]) => {
      const at = place % (bytes.length + 1);
      return Buffer.concat([
        bytes.subarray(0, at),
        added,
        bytes.subarray(at + (cut ?? added.length)),
      ]);
    }, seed),
  );
const format = fc.oneof(
  fc.constant(undefined),
  fc.constantFrom(...READ_FORMATS.map(({ id }) => id)),
);

it('gives rules or a message for any damaged file', async () => {
  const property = fc.asyncProperty(damagedFile, format, async (bytes, format) => {
    try {
      const { items, rules } = await readAll(bytes, { format, readPatterns: true });
      for (const rule of rules) schema.safeParse(rule);
      expect(items.filter(({ line }) => !(line >= 1))).toEqual([]);
    } catch (error) {
      if (!isWaypostError(error)) throw error;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 4000 });
});

it.each([...'" ,(1a/#[', '",', '"\n', ' "', '/:', '\\"'])(
  'ends on a long run of %j',
  async (unit) => {
    const run = unit.repeat(100_000);
    for (const file of [
      run,
      `source,target,status,start,hits\n${run}x,${run}x,301\n/a,/b,${run}x`,
    ]) {
      const outcome: unknown = await readAll(file).catch((error: unknown) => error);
      expect(outcome instanceof Error && !isWaypostError(outcome)).toBe(false);
    }
  },
);

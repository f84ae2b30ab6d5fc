import type { Update } from '@/lib/core/runtime/feed-format';
import { expect, type Installation } from './test';

/** A prefetch counts no hit, so looking causes no write. */
export const UNCOUNTED = { headers: { purpose: 'prefetch' } };
const VISITS = 100;

/** The index holds just the stored rules, visitors get them, and every change has its record. */
export async function expectAgreement({ server, storage }: Installation): Promise<void> {
  const stored = await storage.rows('SELECT "id", "source", "target" FROM "Redirect"');
  const { updates, revision } = await server.api('GET', '/feed');
  const indexed = (updates as Update[]).flatMap((update) =>
    'rule' in update ? [[update.rule.id, update.rule.source, update.rule.target]] : [],
  );
  expect(indexed.map(String).sort()).toEqual(stored.map(String).sort());

  const step = Math.ceil(stored.length / VISITS);
  for (const [id, source] of stored.filter((_, at) => at % step === 0)) {
    const { headers } = await server.visit(source!, UNCOUNTED);
    expect(headers['x-redirect-by'], source).toBe(`Waypost ${id}`);
  }

  const [record] = await storage.rows(`SELECT
    (SELECT "revision" FROM "State") AS revision,
    (SELECT count(*) FROM "Change") AS changes,
    (SELECT count(*) FROM "Change" WHERE "count" <> (
      SELECT count(*) FROM "ChangeEntry"
      WHERE "changeId" = "Change"."id" AND "subject" <> 'integrity')) AS partial`);
  expect(record!.map(Number)).toEqual([revision, revision, 0]);
}

export async function countRows({ storage }: Installation, from: string): Promise<number> {
  return Number(await storage.rows(`SELECT count(*) FROM ${from}`));
}

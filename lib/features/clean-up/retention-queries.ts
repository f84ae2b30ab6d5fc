import type { Queries } from '@/lib/platform/db/database';

/** Deletes the daily hits of rules that neither exist nor appear in the history. */
export async function deleteOrphanedHits(queries: Queries): Promise<void> {
  await queries.$executeRaw`
    DELETE FROM "DailyHits"
    WHERE NOT EXISTS (SELECT 1 FROM "Redirect" WHERE "id" = "DailyHits"."ruleId")
      AND NOT EXISTS (
        SELECT 1 FROM "ChangeEntry"
        WHERE "subjectId" = "DailyHits"."ruleId" AND "subject" = 'rule')`;
}

/** The hashes of the stored contents that no page has. */
export async function findUnusedContents(queries: Queries): Promise<Set<string>> {
  const rows = await queries.$queryRaw<{ hash: string }[]>`
    SELECT "hash" FROM "Content" EXCEPT SELECT "contentHash" FROM "Page"`;
  return new Set(rows.map(({ hash }) => hash));
}

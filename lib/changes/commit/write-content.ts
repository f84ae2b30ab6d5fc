import { writeFormerPages } from '@/lib/changes/record/former-pages-table';
import type { ChangeDraft } from '@/lib/changes/staging/change-draft';
import { isAbout, type Entry } from '@/lib/core/model/change-entry';
import { writeContent, writePages, writeSite } from '@/lib/platform/db/content-tables';
import type { Queries } from '@/lib/platform/db/database';

export async function writeContents({ queries, content }: ChangeDraft): Promise<void> {
  for (const [hash, bytes] of content.contents) await writeContent(queries, hash, bytes);
}

export async function writeSitesAndPages(queries: Queries, entries: Entry[]): Promise<void> {
  for (const { subjectId, after } of entries.filter(isAbout('site'))) {
    await writeSite(queries, subjectId, after);
  }
  const pages = entries.filter(isAbout('page'));
  const kept = pages.flatMap(({ after }) => after ?? []);
  const deletedIds = pages.flatMap(({ after, subjectId }) => (after ? [] : subjectId));
  await writePages(queries, kept, deletedIds);
  await writeFormerPages(queries, pages);
}

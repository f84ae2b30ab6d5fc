import type { Redirect } from '@/lib/core/model/rule-fields';
import { importFile } from '@/lib/features/import/import-file';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import { sql } from '@/lib/platform/db/sql';
import { openTestInstance } from '@/lib/testing/test-instance';
import { ownEngine } from './own-engine';

/** A new instance into which a file was imported, its format detected. */
export async function imported(text: string) {
  const context = await openTestInstance();
  const report = await importFile(context, new Blob([text]));
  const rules: Redirect[] = [];
  for await (const slice of scanRedirects(context.db, sql`TRUE`)) rules.push(...slice);
  return { context, report, rules, ask: ownEngine(context) };
}

import { countOf } from '@/lib/base/count-of';
import type { BackupSummary } from '@/lib/platform/backup/backup-file';
import { createBackup } from '@/lib/platform/backup/create-backup';
import { restoreBackup } from '@/lib/platform/backup/restore-backup';
import { readConfig } from '@/lib/platform/config/config';
import { printOutcome, withProgress } from './output';
import { userPath } from './user-files';

export async function backup(root: string, name: string, flags: { json?: boolean }): Promise<void> {
  const file = userPath(name);
  const summary = await withProgress('Saving', (report) =>
    createBackup(readConfig(root, process.env), file, (table, rows) =>
      report(`Saving ${table}: ${countOf(rows, 'row')}`),
    ),
  );
  const lines = [`Saved ${describeContents(summary)} to ${file}.`];
  printOutcome(flags.json, { result: { file, ...summary }, lines });
}

export async function restore(
  root: string,
  name: string,
  { force = false, json }: { force?: boolean; json?: boolean },
): Promise<void> {
  const file = userPath(name);
  const summary = await withProgress('Checking the backup', (report) =>
    restoreBackup(readConfig(root, process.env), file, {
      force,
      onProgress: (table, rows) => report(`Restoring ${table}: ${countOf(rows, 'row')}`),
    }),
  );
  const lines = [`Restored ${describeContents(summary)}, as of ${summary.createdAt}.`];
  printOutcome(json, { result: { file, ...summary }, lines });
}

function describeContents({ rows }: BackupSummary): string {
  const total = Object.values(rows).reduce((sum, count) => sum + count, 0);
  return `${countOf(rows.Redirect ?? 0, 'redirect')} (${countOf(total, 'row')} in all)`;
}

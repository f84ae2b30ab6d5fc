import { stat } from 'node:fs/promises';
import path from 'node:path';
import { WaypostError } from '@/lib/base/errors';

/**
 * Gives a check that the database and its log are still the files that it first found. SQLite would
 * go on writing into one that has been deleted, and all of that would vanish with the process.
 */
export function watchFiles(databaseFile: string): () => Promise<void> {
  const known = new Map<string, string>();

  async function requireInPlace(file: string): Promise<void> {
    const found = await stat(file, { bigint: true }).catch(() => undefined);
    const identity = found && `${found.dev}:${found.ino}`;
    if (identity && !known.has(file)) known.set(file, identity);
    if (identity === known.get(file)) return;
    const name = path.basename(file);
    throw new WaypostError(
      'unavailable',
      found
        ? `The database file ${name} has been replaced. Nothing was changed; restart Waypost to open the new one.`
        : `The database file ${name} has been deleted or moved. Nothing was changed; put it back, then try again.`,
    );
  }

  return async () => {
    await requireInPlace(databaseFile);
    await requireInPlace(`${databaseFile}-wal`);
  };
}

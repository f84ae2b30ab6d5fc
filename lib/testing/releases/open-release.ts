import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { shareInstance, type Context } from '@/lib/changes/context/instance';
import { restoreBackup } from '@/lib/platform/backup/restore-backup';
import type { DatabaseLocation } from '@/lib/platform/db/open-database';
import { newDatabaseUrl } from '../test-database';
import { openTestInstance, temporaryFolder } from '../test-instance';
import { API_TOKEN } from './call-api';
import { fixturePath, installData, type Release } from './releases';

export const SOURCES = ['database', 'backup'] as const;

export async function emptyLocation({ sqlite = false } = {}): Promise<DatabaseLocation> {
  return {
    root: path.resolve(import.meta.dirname, '../../..'),
    dataDir: await temporaryFolder(),
    databaseUrl: sqlite ? undefined : (await newDatabaseUrl()) || undefined,
  };
}

/** Stops the clock at the recording, and with it the background jobs, until the test ends. */
export function goBackTo({ recordedAt }: Release): void {
  vi.useFakeTimers({ now: new Date(recordedAt), toFake: ['Date', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Today's Waypost on a release's data. The routes and the proxy then answer from it. */
export async function openRelease(
  release: Release,
  source: (typeof SOURCES)[number] = 'database',
): Promise<Context> {
  goBackTo(release);
  const location = await emptyLocation();
  if (source === 'database') installData(release, location);
  else await restoreBackup(location, fixturePath(release, 'backup'), { force: false });
  const context = await openTestInstance({
    WAYPOST_DATA_DIR: location.dataDir,
    DATABASE_URL: location.databaseUrl ?? '',
    WAYPOST_API_TOKEN: API_TOKEN,
  });
  shareInstance(context);
  return context;
}

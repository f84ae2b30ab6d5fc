import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { request, type APIRequestContext } from '@playwright/test';
import { createBackup } from '@/lib/platform/backup/create-backup';
import { restoreBackup } from '@/lib/platform/backup/restore-backup';
import { ADMIN, TestServer } from './server';
import { signIn } from './sign-in';

type Cookies = Awaited<ReturnType<APIRequestContext['storageState']>>['cookies'];

const ROOT = path.resolve(import.meta.dirname, '../..');
const STORE_DEADLINE_MS = 60_000;

/** A server that serves one test after another, and restores a backup of its first state between them. */
export class ReusedServer extends TestServer {
  /** The administrator's session is part of the backup, which saves a password hash for each test. */
  adminCookies: Cookies = [];
  private readonly location = { root: ROOT, dataDir: this.dataDir, databaseUrl: undefined };
  private readonly backupFile = path.join(this.dataDir, 'empty.backup');

  async setUp(): Promise<void> {
    await this.start();
    const client = await request.newContext({ baseURL: this.url });
    await signIn({ request: client }, ADMIN);
    this.adminCookies = (await client.storageState()).cookies;
    await client.dispose();
    await createBackup(this.location, this.backupFile);
  }

  async reset(): Promise<void> {
    if (!this.isRunning) await this.start();
    await this.restore();
    await this.awaitBufferedCounts();
    await this.restore();
    this.output = '';
  }

  private async restore(): Promise<void> {
    await restoreBackup(this.location, this.backupFile, { force: true });
    // A save follows the restore at once, ahead of the next poll. This one changes nothing.
    await this.api('PATCH', '/settings', {});
  }

  /**
   * Hits and 404s wait in memory for up to two seconds, and would be stored during the next test.
   * Each buffer is stored whole, so it is empty once a last entry has arrived.
   */
  private async awaitBufferedCounts(): Promise<void> {
    const { id } = await this.api('POST', '/redirects', { source: '/last-hit', status: 410 });
    const since = Date.now();
    await this.visit('/last-hit');
    await this.visit('/last-miss');
    // An earlier test's hits may be for the same id.
    const areStored = async () =>
      Date.parse((await this.api('GET', `/redirects/${id}`)).lastHitAt) >= since &&
      (await this.api('GET', '/not-found?q=last-miss')).total > 0;
    // Not `expect.poll`, which would count as a step of whichever test is running.
    do {
      if (Date.now() > since + STORE_DEADLINE_MS) {
        throw new Error(`The server does not store its hits and 404s:\n${this.output}`);
      }
      await sleep(250);
    } while (!(await areStored()));
  }
}

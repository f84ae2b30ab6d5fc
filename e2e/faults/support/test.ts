import { test as base } from '@playwright/test';
import type { DatabaseLocation } from '@/lib/platform/db/open-database';
import { startPostgres, type Service } from '@/lib/testing/services';
import { newDatabaseUrl } from '@/lib/testing/test-database';
import { TestGateway } from '../../support/gateway';
import { TestServer } from '../../support/server';
import { ROOT, postgresStorage, sqliteStorage, type Storage } from './storage';

export { expect } from '@playwright/test';

export const DATABASES = ['SQLite', 'PostgreSQL'] as const;
export type DatabaseKind = (typeof DATABASES)[number];

/** A server that has not been started yet, and its empty database. */
export interface Installation {
  server: TestServer;
  storage: Storage;
  location: DatabaseLocation;
}

interface Fixtures {
  install(database: DatabaseKind, environment?: Record<string, string>): Promise<Installation>;
  startGateway(server: TestServer, environment?: Record<string, string>): Promise<TestGateway>;
}

export const test = base.extend<Fixtures, { postgres: Service }>({
  postgres: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const postgres = await startPostgres();
      await use(postgres);
      await postgres.dispose();
    },
    { scope: 'worker' },
  ],
  install: async ({ postgres }, use) => {
    const servers: TestServer[] = [];
    await use(async (database, environment) => {
      const databaseUrl = database === 'SQLite' ? undefined : await newDatabaseUrl(postgres.url);
      const server = new TestServer({ DATABASE_URL: databaseUrl ?? '', ...environment });
      servers.push(server);
      const { dataDir } = server;
      const storage = databaseUrl ? postgresStorage(databaseUrl) : sqliteStorage(dataDir);
      return { server, storage, location: { root: ROOT, dataDir, databaseUrl } };
    });
    await Promise.all(servers.map((server) => server.dispose()));
  },
  // eslint-disable-next-line no-empty-pattern -- As above.
  startGateway: async ({}, use) => {
    const gateways: TestGateway[] = [];
    await use(async (server, environment) => {
      gateways.push(await TestGateway.following(server, [], environment));
      return gateways.at(-1)!;
    });
    await Promise.all(gateways.map((gateway) => gateway.dispose()));
  },
});

/** A CSV whose sources and targets end in 0, 1, 2 and so on. */
export function numberedRows(count: number, source: string, target: string): string {
  return Array.from({ length: count }, (_, n) => `${source}${n},${target}${n}\n`).join('');
}

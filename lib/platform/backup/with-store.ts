import type { DatabaseLocation } from '@/lib/platform/db/open-database';
import type { Access, Store } from './store';

export async function withStore<Result>(
  { dataDir, databaseUrl }: DatabaseLocation,
  access: Access,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = databaseUrl
    ? await (await import('./postgres-store')).openPostgresStore(databaseUrl, access)
    : await (await import('./sqlite-store')).openSqliteStore(dataDir, access);
  try {
    const result = await work(store);
    await store.run('COMMIT');
    return result;
  } finally {
    await store.close();
  }
}

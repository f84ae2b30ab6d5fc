import { randomUUID } from 'node:crypto';
import pg from 'pg';

/** `npm run test:cluster` names a PostgreSQL server here, and the same tests then run on it. */
const SERVER_URL = process.env.WAYPOST_TEST_POSTGRES;

export const ON_POSTGRES = Boolean(SERVER_URL);

/** The `DATABASE_URL` of a new, empty database. Empty, which means SQLite, unless there is a server. */
export async function newDatabaseUrl(serverUrl = SERVER_URL): Promise<string> {
  if (!serverUrl) return '';
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const client = new pg.Client(serverUrl);
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`).finally(() => client.end());
  return new URL(name, serverUrl).href;
}

import { startPostgres } from './services';

/** Vitest's global set-up for running the integration tests on PostgreSQL. */
export default async function setUp() {
  const postgres = await startPostgres();
  process.env.WAYPOST_TEST_POSTGRES = postgres.url;
  return () => postgres.dispose();
}

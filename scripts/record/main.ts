import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { listCommands } from '@/lib/testing/releases/list-commands';
import { listPackageExports } from '@/lib/testing/releases/list-package-exports';
import { FILES, type Recording } from '@/lib/testing/releases/recording';
import { askServer } from '@/lib/testing/releases/visitors';
import { findProgram, startPostgres } from '@/lib/testing/services';
import { Api } from './api';
import { fill } from './fill';
import { ADMINISTRATOR } from './fill-people';
import { readApi } from './read-api';
import { listVariables, minifyMiddleware } from './read-programs';
import { ReleaseProgram } from './release-program';
import { requireNoEmptyTable, requireNoLocalPath } from './require-sound';

const TOKEN = 'a-token-for-the-recording-0123456789';

const [checkout = '', output = ''] = process.argv.slice(2);
const work = mkdtempSync(path.join(tmpdir(), 'waypost-record-'));
const dataDir = path.join(work, 'data');
const draft = path.join(work, 'fixtures');
const fixture = (name: keyof typeof FILES): string => path.join(draft, FILES[name]);
const waypost = new ReleaseProgram(checkout, {
  WAYPOST_DATA_DIR: dataDir,
  WAYPOST_API_TOKEN: TOKEN,
  WAYPOST_ADMIN_EMAIL: ADMINISTRATOR.email,
  WAYPOST_ADMIN_PASSWORD: ADMINISTRATOR.password,
});

const postgres = await startPostgres();
const onPostgres = waypost.with({ DATABASE_URL: postgres.url });
try {
  mkdirSync(draft);
  await startOnPostgres();
  save('recording', `${JSON.stringify(await recordServer(), null, 1)}\n`);
  await saveDatabases();
  save('middleware', await minifyMiddleware(checkout));
  requireNoLocalPath(draft, [checkout, work]);
  rmSync(output, { recursive: true, force: true });
  cpSync(draft, output, { recursive: true });
  console.log(`Recorded in ${output}`);
} finally {
  await postgres.dispose();
  rmSync(work, { recursive: true });
}

function save(name: keyof typeof FILES, content: string | Buffer): void {
  const isPacked = FILES[name].endsWith('.gz');
  writeFileSync(fixture(name), isPacked ? gzipSync(content, { level: 9 }) : content);
}

/** Only PostgreSQL gets a row in the table of secrets, so the data begins there. */
async function startOnPostgres(): Promise<void> {
  await (await onPostgres.serve('start')).stop();
  await onPostgres.run('backup', fixture('backup'));
  await waypost.run('restore', fixture('backup'));
}

async function recordServer(): Promise<Recording> {
  const first = await waypost.serve('start');
  const { credentials, visitors } = await fill(first.url);
  const visits: Recording['visits'] = [];
  for (const visitor of visitors) {
    visits.push({ ...visitor, answer: await askServer(first.url, visitor) });
  }
  // A stop stores the hits of those visits.
  await first.stop();

  const server = await waypost.serve('start');
  const api = Api.withToken(server.url, TOKEN);
  const recordedAt = new Date().toISOString();
  save('reads', JSON.stringify(await readApi(api)));
  save('openapi', JSON.stringify(await api.get('/openapi.json')));
  await waypost.run('snapshot', fixture('snapshot'), '--server', server.url);
  const gateway = await waypost
    .with({ WAYPOST_DATA_DIR: fixture('gateway') })
    .serve('gateway', '--server', server.url);
  await server.stop();
  const { by = '' } = await askServer(gateway.url, { url: 'https://example.com/busy' });
  await gateway.stop();

  const authSecret = readFileSync(path.join(dataDir, 'auth-secret'), 'utf8');
  return {
    recordedAt,
    credentials: { ...credentials, authSecret },
    visits,
    gateway: { server: server.url, unsentRuleId: by.replace('Waypost ', '') },
    commands: await listCommands(waypost.file),
    packageExports: listPackageExports(checkout),
    variables: listVariables(checkout),
  };
}

/** All three hold the same rows, so one set of answers serves for them. */
async function saveDatabases(): Promise<void> {
  const databaseFile = path.join(dataDir, 'waypost.db');
  save('sqlite', readFileSync(databaseFile));
  requireNoEmptyTable(databaseFile);
  await waypost.run('backup', fixture('backup'));
  await onPostgres.run('restore', fixture('backup'), '--force');
  save('postgres', execFileSync(findProgram('pg_dump'), ['--no-owner', postgres.url]));
}

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, runTool } from './run.mjs';

const SCHEMA = 'prisma/schema.prisma';
const POSTGRES_SCHEMA = 'lib/platform/db/generated/postgres.prisma';

/** A Prisma client serves one kind of database, so the one schema is generated for each. */
export function generateClients() {
  rmSync(path.join(ROOT, 'lib/platform/db/generated'), { recursive: true, force: true });
  // Where a checkout of 0.1.0 has its clients, which nothing else would remove.
  rmSync(path.join(ROOT, 'lib/db/generated'), { recursive: true, force: true });
  generate(SCHEMA);
  const forPostgres = readFileSync(path.join(ROOT, SCHEMA), 'utf8')
    .replace('"sqlite"', '"postgresql"')
    .replace('"../lib/platform/db/generated"', '"./postgres"');
  writeFileSync(path.join(ROOT, POSTGRES_SCHEMA), forPostgres);
  generate(POSTGRES_SCHEMA);
}

/** @param {string} schema */
function generate(schema) {
  runTool('prisma/build/index.js', ['generate', '--no-hints', '--schema', schema], {
    // Generating never runs the schema engine, but fetches it unless pointed at some program.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  });
}

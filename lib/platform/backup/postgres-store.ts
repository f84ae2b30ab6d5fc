import pg from 'pg';
import { WaypostError } from '@/lib/base/errors';
import { TAKE_TURN, inPostgresTypes } from '@/lib/platform/db/postgres-adapter';
import type { Access, Store } from './store';
import { columnList, sliceSize, type Column } from './tables';

const HAS_MIGRATIONS = `SELECT to_regclass('"Migration"') IS NOT NULL`;

export async function openPostgresStore(connectionString: string, access: Access): Promise<Store> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  // The next query fails too, and tells of it.
  client.on('error', () => undefined);
  const run = async (script: string): Promise<void> =>
    void (await client.query(script).catch(fail));
  async function values<Value>(text: string, ...parameters: string[]): Promise<Value[]> {
    const query = client.query<[Value]>({ text, values: parameters, rowMode: 'array' });
    return (await query.catch(fail)).rows.map(([value]) => value);
  }
  const isMigrated = async (): Promise<boolean> => (await values(HAS_MIGRATIONS))[0] === true;

  try {
    await client.connect().catch(fail);
    if (access === 'write') await run(`BEGIN; ${TAKE_TURN}`);
    else {
      // A snapshot would see the tables of a later restore as empty. This lock holds off a restore,
      // which begins by dropping that table, and no other writer.
      const lock = (await isMigrated()) ? 'LOCK "Migration" IN ACCESS SHARE MODE' : '';
      await run(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${lock}`);
    }
  } catch (error) {
    await client.end();
    throw error;
  }

  return {
    appliedMigrations: async () =>
      (await isMigrated()) ? values<string>('SELECT "name" FROM "Migration"') : [],
    countRows: async ({ name }) => Number((await values(`SELECT count(*) FROM "${name}"`))[0]),
    async *readRows(table) {
      const cells = table.columns.map(toJson).join(', ');
      await run(
        `DECLARE slices CURSOR FOR SELECT json_build_array(${cells})::text FROM "${table.name}"`,
      );
      const next = (): Promise<string[]> => values(`FETCH ${sliceSize(table)} FROM slices`);
      for (let rows = await next(); rows.length > 0; rows = await next()) yield rows;
      await run('CLOSE slices');
    },
    async insertRows(table, rows) {
      await values(
        `INSERT INTO "${table.name}" (${columnList(table)})
         SELECT ${table.columns.map(fromJson).join(', ')} FROM jsonb_array_elements($1::jsonb)`,
        `[${rows.join(',')}]`,
      );
    },
    run: (script) => run(inPostgresTypes(script)),
    close: () => client.end(),
  };
}

function toJson({ name, type }: Column): string {
  if (type === 'DATETIME') return `to_char("${name}", 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
  return type === 'BLOB' ? `encode("${name}", 'hex')` : `"${name}"`;
}

function fromJson({ type }: Column, index: number): string {
  const cell = `(value ->> ${index})`;
  if (type === 'BLOB') return `decode(${cell}, 'hex')`;
  return `${cell}::${type === 'DATETIME' ? 'TIMESTAMP' : type}`;
}

function fail(error: NodeJS.ErrnoException): never {
  throw new WaypostError('unavailable', `PostgreSQL reports: ${error.message || error.code}.`);
}

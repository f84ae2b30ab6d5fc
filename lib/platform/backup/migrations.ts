import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { listMigrations } from '@/lib/platform/db/migrate';
import type { Store } from './store';

export interface Migration {
  name: string;
  script: string;
}

export async function readMigrations(root: string): Promise<Migration[]> {
  const folder = path.join(root, 'prisma/migrations');
  return Promise.all(
    (await listMigrations(folder)).map(async (name) => ({
      name,
      script: await readFile(path.join(folder, name), 'utf8'),
    })),
  );
}

/** The migrations of these names. One that this version lacks is an error, which `refuse` words. */
export function pickMigrations(
  known: readonly Migration[],
  names: readonly string[],
  refuse: (unknownName: string) => Error,
): Migration[] {
  const unknown = names.find((name) => !known.some((migration) => migration.name === name));
  if (unknown !== undefined) throw refuse(unknown);
  return known.filter(({ name }) => names.includes(name));
}

export async function applyMigrations(
  store: Store,
  migrations: readonly Migration[],
): Promise<void> {
  for (const { name, script } of migrations) {
    await store.run(`INSERT INTO "Migration" VALUES ('${name}');\n${script}`);
  }
}

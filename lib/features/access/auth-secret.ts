import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { WaypostError } from '@/lib/base/errors';
import type { Config } from '@/lib/platform/config/config';
import type { Database } from '@/lib/platform/db/database';

/**
 * `AUTH_SECRET`, or else a secret that the first start generates: in the data folder, or in
 * PostgreSQL, whose instances share no folder.
 */
export async function loadAuthSecret(
  { access, dataDir, databaseUrl }: Config,
  db: Database,
): Promise<string> {
  if (access.authSecret) return access.authSecret;
  if (databaseUrl) {
    const where = { name: 'auth' };
    const create = { ...where, value: newSecret() };
    return (await db.$transaction(({ secret }) => secret.upsert({ where, create, update: {} })))
      .value;
  }
  const file = path.join(dataDir, 'auth-secret');
  if (!existsSync(file)) await generate(file);
  const secret = (await readFile(file, 'utf8')).trim();
  if (secret.length >= 32) return secret;
  throw new WaypostError('invalid', `${file} is damaged. Delete it; everyone will sign in again.`);
}

/** Linked into place once it is whole, so that two processes starting at once agree. */
async function generate(file: string): Promise<void> {
  const draft = `${file}.${randomUUID()}`;
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(draft, newSecret(), { mode: 0o600 });
  try {
    await link(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    await rm(draft);
  }
}

function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

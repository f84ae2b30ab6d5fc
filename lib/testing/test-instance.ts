import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import { serve } from '@/lib/core/runtime/serve';
import { openInstance } from '@/lib/entry/boot/open-instance';
import { readConfig } from '@/lib/platform/config/config';
import { borrowDatabase } from './database-pool';
import { newDatabaseUrl } from './test-database';

const ROOT = path.resolve(import.meta.dirname, '../..');

const ADMINISTRATOR: Actor = {
  id: 'administrator',
  name: 'admin@example.com',
  role: 'administrator',
  hosts: [],
  fields: null,
};

/** A folder that is removed when the test ends. */
export async function temporaryFolder(): Promise<string> {
  const folder = await mkdtemp(path.join(tmpdir(), 'waypost-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * A new instance on a real, empty database, as an administrator. It closes when the test ends.
 * Later tests reuse the database's connections, unless the environment says where the data is.
 */
export async function openTestInstance(environment: Record<string, string> = {}): Promise<Context> {
  const isOwn = 'WAYPOST_DATA_DIR' in environment || 'DATABASE_URL' in environment;
  const pooled = isOwn ? undefined : await borrowDatabase();
  const dataDir = pooled?.dataDir ?? environment.WAYPOST_DATA_DIR ?? (await temporaryFolder());
  const DATABASE_URL = pooled?.databaseUrl ?? environment.DATABASE_URL ?? (await newDatabaseUrl());
  const settings = {
    WAYPOST_DATA_DIR: dataDir,
    DATABASE_URL,
    WAYPOST_LOG_LEVEL: 'error',
    ...environment,
  };
  const instance = await openInstance(readConfig(ROOT, settings), pooled?.db);
  onTestFinished(() => instance.close());
  return { ...instance, actor: ADMINISTRATOR };
}

/** For a test that damages its database, or changes a setting of the connection. */
export async function openDisposableInstance(
  environment: Record<string, string> = {},
): Promise<Context> {
  return openTestInstance({ WAYPOST_DATA_DIR: await temporaryFolder(), ...environment });
}

/** A second instance on the same database: a restart, or another server. */
export function openAnother(context: Context): Promise<Context> {
  return openTestInstance({
    WAYPOST_DATA_DIR: context.config.dataDir,
    DATABASE_URL: context.config.databaseUrl ?? '',
  });
}

/** The same instance as someone else: an editor, unless told otherwise. */
export function actingAs(context: Context, actor: Partial<Actor>): Context {
  const editor: Actor = {
    ...ADMINISTRATOR,
    id: 'editor',
    name: 'editor@example.com',
    role: 'editor',
  };
  return { ...context, actor: { ...editor, ...actor } };
}

/** What a visitor gets, as in `301 https://example.com/new`. A path is asked of example.com. */
export function visit(context: Context, address: string, now = Date.now()): string | null {
  const url = address.startsWith('/') ? `https://example.com${address}` : address;
  const reply = serve(context, { url }, now);
  return reply && `${reply.status} ${reply.headers.location ?? ''}`.trim();
}

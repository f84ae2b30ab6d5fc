import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Actor } from '@/lib/access/actor';
import { readConfig } from '@/lib/instance/config';
import type { Context } from '@/lib/instance/instance';
import { openInstance } from '@/lib/instance/open-instance';

const ACTOR: Actor = { id: 'bench', name: 'bench', role: 'administrator', hosts: [], fields: null };

/** Lends an instance on an empty database, as an administrator, and removes it afterwards. */
export async function withInstance<Result>(
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'waypost-bench-'));
  const environment = { WAYPOST_DATA_DIR: dataDir, WAYPOST_LOG_LEVEL: 'error' };
  const instance = await openInstance(readConfig(process.cwd(), environment));
  try {
    return await work({ ...instance, actor: ACTOR });
  } finally {
    await instance.close();
    await rm(dataDir, { recursive: true });
    globalThis.gc?.();
  }
}

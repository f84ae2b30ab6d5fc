import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Context } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import { openInstance } from '@/lib/entry/boot/open-instance';
import { readConfig } from '@/lib/platform/config/config';

const ACTOR: Actor = { id: 'bench', name: 'bench', role: 'administrator', hosts: [], fields: null };

type Work<Given, Result> = (given: Given) => Promise<Result>;

/** Lends an instance on an empty database, as an administrator, and removes it afterwards. */
export function withInstance<Result>(work: Work<Context, Result>): Promise<Result> {
  return withFolder((dataDir) => withInstanceIn(dataDir, work));
}

export async function withInstanceIn<Result>(
  dataDir: string,
  work: Work<Context, Result>,
): Promise<Result> {
  const environment = { WAYPOST_DATA_DIR: dataDir, WAYPOST_LOG_LEVEL: 'error' };
  const instance = await openInstance(readConfig(process.cwd(), environment));
  try {
    return await work({ ...instance, actor: ACTOR });
  } finally {
    await instance.close();
    globalThis.gc?.();
  }
}

export async function withFolder<Result>(work: Work<string, Result>): Promise<Result> {
  const folder = await mkdtemp(path.join(tmpdir(), 'waypost-bench-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

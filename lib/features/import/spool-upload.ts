import { randomUUID } from 'node:crypto';
import { openAsBlob } from 'node:fs';
import { mkdir, open, readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { DAY_MS } from '@/lib/base/durations';
import { MAX_FILE_BYTES, fileTooLarge } from '@/lib/core/formats/common/limits';

const ABANDONED_AFTER_MS = DAY_MS;

export interface Upload {
  file: Blob;
  remove(): Promise<void>;
}

/** Writes the request's body to a temporary file, so that it can be read twice but is never held. */
export async function spoolUpload(request: Request, dataDir: string): Promise<Upload> {
  if (Number(request.headers.get('content-length')) > MAX_FILE_BYTES) throw fileTooLarge();
  // Not the system's temporary folder, which is often in memory.
  const folder = path.join(dataDir, 'imports');
  await mkdir(folder, { recursive: true });
  await removeAbandoned(folder);

  const name = path.join(folder, randomUUID());
  const remove = (): Promise<void> => rm(name, { force: true });
  try {
    await writeBody(request, name);
    return { file: await openAsBlob(name), remove };
  } catch (error) {
    await remove();
    throw error;
  }
}

async function writeBody({ body }: Request, name: string): Promise<void> {
  const file = await open(name, 'wx', 0o600);
  try {
    const reader = body?.getReader();
    let size = 0;
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      if ((size += next.value.length) > MAX_FILE_BYTES) throw fileTooLarge();
      await file.appendFile(next.value);
    }
  } finally {
    await file.close();
  }
}

/** What a server left behind when it was killed during an import. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const file = path.join(folder, name);
    const changedAt = (await stat(file).catch(() => undefined))?.mtimeMs ?? Infinity;
    if (Date.now() - changedAt > ABANDONED_AFTER_MS) await rm(file, { force: true });
  }
}

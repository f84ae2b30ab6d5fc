import { open } from 'node:fs/promises';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { fileProblem } from '@/lib/platform/fs/file-problem';

/** `npm run waypost` moves to the checkout's root, but a name means the folder that the user is in. */
export function userPath(name: string): string {
  const { npm_package_name, npm_lifecycle_event, INIT_CWD = '' } = process.env;
  const wasMoved = npm_package_name === 'waypost' && npm_lifecycle_event === 'waypost';
  return path.resolve(wasMoved ? INIT_CWD : '', name);
}

/** A file, or standard input for `-`. */
export async function openInput(name: string): Promise<Readable> {
  if (name === '-') return process.stdin;
  const file = userPath(name);
  try {
    const handle = await open(file);
    // A folder opens without complaint, and would fail only in the middle of a request.
    if ((await handle.stat()).isDirectory()) await handle.read().finally(() => handle.close());
    return handle.createReadStream();
  } catch (error) {
    throw fileProblem(error, `read ${file}`);
  }
}

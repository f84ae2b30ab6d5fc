import { randomUUID } from 'node:crypto';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { fileProblem } from './file-problem';

type Chunks = AsyncIterable<string | Uint8Array>;

/** Writes beside the file and then takes its place, so that a failure leaves the old one intact. */
export async function writeWhole(file: string, chunks: Chunks, mode = 0o666): Promise<void> {
  try {
    const existing = await stat(file).catch(() => null);
    // A pipe or a device must be written to, never replaced.
    if (existing && !existing.isFile()) await writeFile(file, chunks);
    else await replace(existing ? await realpath(file) : file, chunks, mode);
  } catch (error) {
    throw fileProblem(error, `write ${file}`);
  }
}

async function replace(file: string, chunks: Chunks, mode: number): Promise<void> {
  const draft = `${file}.${randomUUID().slice(0, 8)}.partial`;
  const handle = await open(draft, 'wx', mode);
  try {
    await writeFile(handle, chunks);
    await handle.sync();
    await handle.close();
    await rename(draft, file);
  } catch (error) {
    await handle.close();
    await rm(draft, { force: true });
    throw error;
  }
}

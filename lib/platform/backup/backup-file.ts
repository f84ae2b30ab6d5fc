// A backup is gzipped JSON Lines: a header, then each table's heading followed by its rows, then an
// ending with the number of rows in each. gzip's checksum tells of damage.
import { createReadStream } from 'node:fs';
import { Readable, pipeline } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';
import { WaypostError, isWaypostError } from '@/lib/base/errors';
import { fileProblem } from '@/lib/platform/fs/file-problem';
import { readLines } from '@/lib/platform/fs/read-lines';
import { writeWhole } from '@/lib/platform/fs/write-whole';

const FORMAT = 'waypost-backup';
const VERSION = 1;
/** A backup holds password hashes and secrets. */
const OWNER_ONLY = 0o600;
const CHUNK_BYTES = 256 * 1024;

const identitySchema = z.object({ format: z.literal(FORMAT), version: z.int() });
const headerSchema = z.object({ createdAt: z.string(), migrations: z.array(z.string()).min(1) });
const headingSchema = z.object({ table: z.string(), columns: z.array(z.string()) });
const endingSchema = z.object({ rows: z.record(z.string(), z.int()) });

export type BackupHeader = z.infer<typeof headerSchema>;
export type BackupSummary = BackupHeader & z.infer<typeof endingSchema>;
export type OnProgress = (table: string, rowsSoFar: number) => void;

/** Some of a table's rows. Each table has a slice, even an empty one. */
export type Slice = z.infer<typeof headingSchema> & { rows: string[] };

export async function writeBackupFile(
  file: string,
  header: BackupHeader,
  slices: AsyncIterable<Slice>,
): Promise<BackupSummary> {
  const counts: Record<string, number> = {};
  const line = (value: object): string => `${JSON.stringify(value)}\n`;
  async function* text(): AsyncGenerator<string> {
    yield line({ format: FORMAT, version: VERSION, ...header });
    for await (const { table, columns, rows } of slices) {
      if (!(table in counts)) yield line({ table, columns });
      counts[table] = (counts[table] ?? 0) + rows.length;
      if (rows.length > 0) yield `${rows.join('\n')}\n`;
    }
    yield line({ rows: counts });
  }
  // A failure destroys the last stream, so its reader learns of it.
  const bytes = pipeline(Readable.from(text(), { objectMode: false }), createGzip(), () => {});
  await writeWhole(file, bytes, OWNER_ONLY).finally(() => bytes.destroy());
  return { ...header, rows: counts };
}

export async function readBackupHeader(file: string): Promise<BackupHeader> {
  for await (const [first = ''] of linesOf(file)) {
    const value = parseJson(first);
    const identity = identitySchema.safeParse(value).data;
    if (!identity) break;
    if (identity.version > VERSION) throw newerBackup(file, `format ${identity.version}`);
    return headerSchema.safeParse(value).data ?? damaged(file, 'its header is not valid');
  }
  throw notABackup(file);
}

/** Fails at the end, unless the file was whole. */
export async function* readBackupSlices(file: string): AsyncGenerator<Slice> {
  const counts: Record<string, number> = {};
  let slice: Slice | undefined;
  let ending: unknown;
  function* flush(): Generator<Slice> {
    if (!slice) return;
    counts[slice.table] = (counts[slice.table] ?? 0) + slice.rows.length;
    yield slice;
    slice = { ...slice, rows: [] };
  }

  for await (const lines of linesOf(file)) {
    for (const line of lines) {
      if (slice && line.startsWith('[')) slice.rows.push(line);
      else {
        yield* flush();
        ending = parseJson(line);
        const heading = headingSchema.safeParse(ending).data;
        slice = heading && { ...heading, rows: [] };
      }
    }
    yield* flush();
  }
  const expected = endingSchema.safeParse(ending).data?.rows;
  if (JSON.stringify(expected) !== JSON.stringify(counts)) damaged(file, 'rows are missing');
}

export function damaged(file: string, reason: string): never {
  throw new WaypostError('unreadable', `${file} is damaged (${reason}). Use another backup.`);
}

export function newerBackup(file: string, sign: string): WaypostError {
  return new WaypostError(
    'conflict',
    `${file} comes from a newer Waypost (it has ${sign}). Upgrade Waypost to restore it.`,
  );
}

function notABackup(file: string): WaypostError {
  return new WaypostError('unreadable', `${file} is not a file that "waypost backup" made.`);
}

async function* linesOf(file: string): AsyncGenerator<string[]> {
  try {
    const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
    yield* readLines(pipeline(createReadStream(file), gunzip, () => {}));
  } catch (error) {
    const problem = fileProblem(error, `read ${file}`);
    if (isWaypostError(problem)) throw problem;
    const { message } = error as Error;
    if (message === 'incorrect header check') throw notABackup(file);
    damaged(file, message);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

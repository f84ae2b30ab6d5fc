import { Inflate } from 'fflate';
import { WaypostError } from '@/lib/base/errors';
import { MAX_UNPACKED_BYTES, workbookTooLarge } from '../common/limits';
import { byteChunks, readBytes } from './bytes';

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const DEFLATED = 8;
/** Small, because deflated data can grow a thousandfold. */
const PACKED_CHUNK_BYTES = 8 * 1024;

export interface ZipEntry {
  offset: number;
  packedSize: number;
  size: number;
  isDeflated: boolean;
}

export function damagedWorkbook(): WaypostError {
  return new WaypostError(
    'unreadable',
    'This workbook is damaged or incomplete. Save it again, as .xlsx or CSV.',
  );
}

/** The archive's entries by lower-case name, from its directory alone: nothing is unpacked. */
export async function listZip(file: Blob): Promise<Map<string, ZipEntry>> {
  const directory = await findDirectory(file);
  const entries = new Map<string, ZipEntry>();
  let at = 0;
  let unpacked = 0;
  while (at + 46 <= directory.byteLength && directory.getUint32(at, true) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + directory.getUint16(at + 28, true);
    const name = new TextDecoder().decode(new Uint8Array(directory.buffer).slice(at + 46, nameEnd));
    const size = directory.getUint32(at + 24, true);
    entries.set(name.toLowerCase(), {
      isDeflated: directory.getUint16(at + 10, true) === DEFLATED,
      packedSize: directory.getUint32(at + 20, true),
      offset: directory.getUint32(at + 42, true),
      size,
    });
    unpacked += size;
    at = nameEnd + directory.getUint16(at + 30, true) + directory.getUint16(at + 32, true);
  }
  if (unpacked > MAX_UNPACKED_BYTES) throw workbookTooLarge();
  return entries;
}

/** Stops at an entry that outgrows its stated size, which the limit was checked against. */
export async function* unpack(file: Blob, entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const header = await view(file, entry.offset, 30);
  if (header.byteLength < 30) throw damagedWorkbook();
  const start = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const packed = file.slice(start, start + entry.packedSize);
  if (!entry.isDeflated) return yield* byteChunks(packed);

  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((piece) => {
    size += piece.length;
    pieces.push(piece);
  });
  for await (const chunk of byteChunks(packed, PACKED_CHUNK_BYTES)) {
    try {
      inflate.push(chunk);
    } catch {
      throw damagedWorkbook();
    }
    if (size > entry.size) throw damagedWorkbook();
    yield* pieces.splice(0);
  }
  if (size !== entry.size) throw damagedWorkbook();
}

async function findDirectory(file: Blob): Promise<DataView> {
  const longestEnd = 22 + 0xffff;
  const tail = await view(file, Math.max(0, file.size - longestEnd), longestEnd);
  for (let at = tail.byteLength - 22; at >= 0; at--) {
    if (tail.getUint32(at, true) !== DIRECTORY_END) continue;
    return view(file, tail.getUint32(at + 16, true), tail.getUint32(at + 12, true));
  }
  throw damagedWorkbook();
}

async function view(file: Blob, start: number, length: number): Promise<DataView> {
  return new DataView((await readBytes(file, start, length)).buffer);
}

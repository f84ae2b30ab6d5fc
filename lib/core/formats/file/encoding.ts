import type { Encoding } from '../common/options';
import { byteChunks, readBytes } from './bytes';

const SCAN_BYTES = 1024 * 1024;

/** By its mark, else UTF-8 if it reads as that, else the code page that Excel saves in the West. */
export async function detectEncoding(file: Blob): Promise<Encoding> {
  const start = await readBytes(file, 0, 1024);
  const wide = wideEncoding(start);
  if (wide) return wide;
  if (start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf) return 'utf-8';
  const isUtf8 = !(await hasDamagedBytes(file, 'utf-8')) || (await isMostlyUtf8(file));
  return isUtf8 ? 'utf-8' : 'windows-1252';
}

/** UTF-16 without a mark shows by the zero byte beside each ASCII letter. */
export function wideEncoding(start: Uint8Array): Encoding | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length / (start.length / 2);
  if (zeros(1) > 0.5 && zeros(0) < 0.1) return 'utf-16le';
  if (zeros(0) > 0.5 && zeros(1) < 0.1) return 'utf-16be';
  return undefined;
}

export async function* textChunks(
  file: Blob,
  encoding: Encoding,
  chunkBytes?: number,
): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  // Always as a stream: otherwise Node.js 20 reads Windows-1252 as Latin-1, and loses € and quotes.
  for await (const bytes of byteChunks(file, chunkBytes)) {
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder.decode();
}

export async function readText(file: Blob, encoding: Encoding): Promise<string> {
  let text = '';
  for await (const chunk of textChunks(file, encoding, SCAN_BYTES)) text += chunk;
  return text;
}

/** Tells a replacement character that decoding made from one that the file really holds. */
export async function hasDamagedBytes(file: Blob, encoding: Encoding): Promise<boolean> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const bytes of byteChunks(file, SCAN_BYTES)) decoder.decode(bytes, { stream: true });
    decoder.decode();
    return false;
  } catch (error) {
    if (error instanceof TypeError) return true;
    throw error;
  }
}

/** A few damaged bytes must not turn every other accent of a UTF-8 file into two wrong letters. */
async function isMostlyUtf8(file: Blob): Promise<boolean> {
  let balance = 0;
  for await (const text of textChunks(file, 'utf-8', SCAN_BYTES)) {
    for (const [character] of text.matchAll(/[\u0080-\uFFFF]/g)) {
      balance += character === '\uFFFD' ? -1 : 1;
    }
    if (Math.abs(balance) > 1000) break;
  }
  return balance >= 0;
}

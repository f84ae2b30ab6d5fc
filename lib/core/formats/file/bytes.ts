const CHUNK_BYTES = 64 * 1024;

export async function readBytes(file: Blob, start: number, length: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
}

/** By slices, because the stream of a blob in memory gives all of it as one chunk. */
export async function* byteChunks(file: Blob, size = CHUNK_BYTES): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < file.size; start += size) yield await readBytes(file, start, size);
}

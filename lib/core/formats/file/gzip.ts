import { WaypostError } from '@/lib/base/errors';
import { byteChunks, readBytes } from './bytes';

export async function isGzip(file: Blob): Promise<boolean> {
  const [first, second] = await readBytes(file, 0, 2);
  return first === 0x1f && second === 0x8b;
}

/** Unpacks no further than it is read. */
export async function* gunzip(file: Blob): AsyncGenerator<Uint8Array> {
  const packed = byteChunks(file, 8 * 1024);
  const source = new ReadableStream<BufferSource>({
    async pull(controller) {
      const { done, value } = await packed.next();
      if (done) controller.close();
      else controller.enqueue(value.slice());
    },
  });
  const reader = source.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch {
    const message = 'This gzip file is damaged or cut short. Download it again.';
    throw new WaypostError('unreadable', message);
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

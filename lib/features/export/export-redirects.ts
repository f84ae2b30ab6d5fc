import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { EXPORT_FORMATS } from '@/lib/core/formats/writers';
import { exportSource } from './export-source';
import type { ExportQuery } from './schema';

export interface ExportFile {
  fileName: string;
  contentType: string;
  /** Reads the database only as fast as it is read itself. */
  body: ReadableStream<Uint8Array>;
}

export function exportRedirects(context: Context, query: ExportQuery): ExportFile {
  const format = EXPORT_FORMATS[query.format];
  const pieces = format.write(exportSource(context, query))[Symbol.asyncIterator]();
  const encoder = new TextEncoder();
  const pace = createPace();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      for (let piece = await pieces.next(); !piece.done; piece = await pieces.next()) {
        await pace();
        if (typeof piece.value !== 'string' || piece.value === '') continue;
        return controller.enqueue(encoder.encode(piece.value));
      }
      controller.close();
    },
    async cancel() {
      await pieces.return?.();
    },
  });
  return { fileName: format.fileName, contentType: format.contentType, body };
}

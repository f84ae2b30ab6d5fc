import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { MAX_FILE_BYTES, fileTooLarge } from '@/lib/core/formats/common/limits';
import type { ImportOptions, ImportProgress, ImportReport } from './import-types';

/** Sends the file, and follows the server's progress to its report. */
export async function sendImport(
  file: File,
  options: ImportOptions,
  onProgress: (progress: ImportProgress) => void,
  signal?: AbortSignal,
): Promise<ImportReport> {
  if (file.size > MAX_FILE_BYTES) throw new ApiError(413, fileTooLarge());
  await checkReadable(file);
  const query = { ...options, fileName: file.name };
  const ifBroken = options.dryRun
    ? 'Try again.'
    : 'The import went in whole or not at all, and sending it again is safe.';
  return api.stream('/import', { body: file, query, signal }, { onProgress, ifBroken });
}

/** A browser refuses to read a file that was saved again after it was chosen. */
async function checkReadable(file: File): Promise<void> {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    const message = 'This file was changed or moved, or is a folder. Choose the file again.';
    throw new ApiError(0, { code: 'unreadable', message });
  }
}

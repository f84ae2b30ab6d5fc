import { ApiError, apiResponse } from '@/components/api/client';
import { followProgress } from '@/components/api/follow-progress';
import { MAX_FILE_BYTES, fileTooLarge } from '@/lib/core/formats/common/limits';
import type { ImportOptions } from '@/lib/features/import/import-options';
import type { ImportProgress, ImportReport } from '@/lib/features/import/import-report';

/** Sends the file, and follows the server's progress to its report. */
export async function sendImport(
  file: File,
  options: ImportOptions,
  onProgress: (progress: ImportProgress) => void,
  signal?: AbortSignal,
): Promise<ImportReport> {
  if (file.size > MAX_FILE_BYTES) throw new ApiError(413, fileTooLarge());
  await checkReadable(file);
  const response = await apiResponse('/import', {
    method: 'POST',
    body: file,
    query: { ...options, columns: options.columns?.join(), fileName: file.name, progress: true },
    signal,
  });
  const ifBroken = options.dryRun
    ? 'Try again.'
    : 'The import went in whole or not at all, and sending it again is safe.';
  return followProgress(response, onProgress, ifBroken);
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

import { ApiError, apiResponse } from '@/components/api/client';
import { MAX_FILE_BYTES, fileTooLarge } from '@/lib/formats/limits';
import type { ImportOptions } from '@/lib/import/import-options';
import type { ImportProgress, ImportReport } from '@/lib/import/import-report';

interface Message {
  progress?: ImportProgress;
  result?: ImportReport;
  error?: ConstructorParameters<typeof ApiError>[1];
}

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
  for await (const { progress, result, error } of messages(response)) {
    if (progress) onProgress(progress);
    if (result) return result;
    if (error) throw new ApiError(response.status, error);
  }
  throw new ApiError(0, {
    code: 'unavailable',
    message: options.dryRun
      ? 'The connection broke off. Try again.'
      : 'The connection broke off. The import went in whole or not at all, and sending it again is safe.',
  });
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

async function* messages({ body }: Response): AsyncGenerator<Message> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const next = await reader?.read().catch(() => undefined);
    if (!next || next.done) return;
    const lines = next.value.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line) as Message;
  }
}

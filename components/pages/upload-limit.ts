import { MAX_FILE_MEGABYTES } from '@/lib/features/pages/schema';

/** The server would refuse it too, but only after the wait for the upload. */
export function requireUploadable({ size }: File): void {
  if (size > MAX_FILE_MEGABYTES * 1024 * 1024) {
    throw new Error(`It is larger than ${MAX_FILE_MEGABYTES} MB, the limit.`);
  }
}

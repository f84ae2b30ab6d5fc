import { WaypostError } from '@/lib/base/errors';

/** The system's refusal as an error for the user. Any other error stays as it is. */
export function fileProblem(error: unknown, attempt: string): unknown {
  const { syscall, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined) return error;
  // As in "ENOENT: no such file or directory, open 'x'".
  const reason = /^\w+: ([^,]+)/.exec(message)?.[1] ?? message;
  return new WaypostError('invalid', `Cannot ${attempt}: ${reason}.`);
}

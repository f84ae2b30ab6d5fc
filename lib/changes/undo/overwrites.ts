import { WaypostError, type ErrorDetails } from '@/lib/base/errors';

/** The refusal of an undo that would lose later work. */
export function overwrites(reason: string, details?: ErrorDetails): WaypostError {
  const message = `${reason}. Undoing would overwrite that, so nothing was changed. Undo the later change first.`;
  return new WaypostError('conflict', message, details);
}

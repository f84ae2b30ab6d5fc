import { isWaypostError, type ErrorCode } from '@/lib/base/errors';

export const EXIT = { done: 0, findings: 1, failed: 1, misuse: 2, away: 3 } as const;

const WORTH_ANOTHER_TRY: ErrorCode[] = ['unavailable', 'internal', 'rate_limited'];

export function exitOnError(error: unknown): never {
  if (!isWaypostError(error)) return exitAsFailed(error);
  console.error(error.message);
  process.exit(WORTH_ANOTHER_TRY.includes(error.code) ? EXIT.away : EXIT.misuse);
}

export function exitAsFailed(error: unknown): never {
  console.error(isWaypostError(error) ? error.message : error);
  process.exit(EXIT.failed);
}

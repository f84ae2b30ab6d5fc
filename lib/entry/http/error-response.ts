import type { Logger } from 'pino';
import { WaypostError, isWaypostError, type ErrorCode, type ErrorDetails } from '@/lib/base/errors';
import { RETRY_AFTER } from '@/lib/core/runtime/outage-page';

const HTTP_STATUS: Record<ErrorCode, number> = {
  unreadable: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  duplicate: 409,
  stale_version: 409,
  conflict: 409,
  too_large: 413,
  invalid: 422,
  loop: 422,
  rate_limited: 429,
  internal: 500,
  unavailable: 503,
};

const HEADERS: Record<number, HeadersInit> = {
  401: { 'www-authenticate': 'Bearer' },
  503: { 'retry-after': RETRY_AFTER },
};

/** No space left, a quota used up, or a limit on the size of files. */
const DISK_FULL = /^(ENOSPC|EDQUOT|EFBIG)$/;

export const ERROR_CODES = Object.keys(HTTP_STATUS) as ErrorCode[];

export interface ErrorBody {
  error: { code: ErrorCode; message: string } & ErrorDetails;
}

/** An error as the API tells it. One that is not meant for users goes to the log instead. */
export function errorBody(error: unknown, log: Logger): ErrorBody {
  if (isWaypostError(error)) {
    return { error: { code: error.code, message: error.message, ...error.details } };
  }
  log.error(error, 'A request failed');
  return errorBody(inPlainWords(error), log);
}

function inPlainWords(error: unknown): WaypostError {
  return DISK_FULL.test((error as NodeJS.ErrnoException | null)?.code ?? '')
    ? new WaypostError('unavailable', "The server's disk is full. Nothing was changed; try again.")
    : new WaypostError('internal', "Something went wrong. The server's log has the cause.");
}

export function errorResponse(error: unknown, log: Logger): Response {
  const body = errorBody(error, log);
  const status = HTTP_STATUS[body.error.code];
  return Response.json(body, { status, headers: HEADERS[status] });
}

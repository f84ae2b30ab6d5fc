export type ErrorCode =
  | 'unreadable'
  | 'unauthenticated'
  | 'forbidden'
  | 'not_found'
  | 'duplicate'
  | 'stale_version'
  | 'conflict'
  | 'too_large'
  | 'invalid'
  | 'loop'
  | 'rate_limited'
  | 'unavailable'
  | 'internal';

export interface ErrorDetails {
  /** A message for each field at fault, by its path, such as `conditions.0.value`. */
  fields?: Record<string, string>;
  /** The other rule that the error is about: the duplicate, or the one edited since. */
  ruleId?: string;
  /** What a client needs to recover, such as the current rule after a stale save. */
  context?: unknown;
}

/** A failure whose message is meant for the user. */
export class WaypostError extends Error {
  override readonly name = 'WaypostError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

/** A refusal whose message a form shows at the field at fault. */
export function fieldError(code: ErrorCode, field: string, message: string): WaypostError {
  return new WaypostError(code, message, { fields: { [field]: message } });
}

/** By name, because the server and each of Next.js's bundles hold their own copy of the class. */
export function isWaypostError(error: unknown): error is WaypostError {
  return error instanceof Error && error.name === 'WaypostError';
}

/** Whether the database, or whatever else was asked, is away for now. */
export function isOutage(error: unknown): error is WaypostError {
  return isWaypostError(error) && error.code === 'unavailable';
}

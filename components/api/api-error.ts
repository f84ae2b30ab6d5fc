import type { ErrorCode, ErrorDetails } from '@/lib/base/errors';

type ErrorBody = ErrorDetails & { code: ErrorCode; message: string };

export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly code: ErrorCode;
  readonly fields: Record<string, string>;
  readonly ruleId?: string;
  readonly context?: unknown;

  /** The status is 0 when no answer came. */
  constructor(
    readonly status: number,
    body: ErrorBody,
  ) {
    super(body.message);
    this.code = body.code;
    this.fields = body.fields ?? {};
    this.ruleId = body.ruleId;
    this.context = body.context;
  }
}

export function noAnswer(
  message = 'The server did not answer. Check your connection, then try again.',
): ApiError {
  return new ApiError(0, { code: 'unavailable', message, context: { mayHaveSaved: true } });
}

export async function readError(response: Response): Promise<ApiError> {
  // A proxy in front of the server answers with a page of its own, not with our JSON.
  const body = (await response.json().catch(() => null)) as { error?: ErrorBody } | null;
  if (body?.error?.message) return new ApiError(response.status, body.error);
  return new ApiError(response.status, {
    code: 'unavailable',
    message: `The server could not answer (status ${response.status}). Try again in a moment.`,
    context: { mayHaveSaved: response.status >= 500 },
  });
}

import { toast } from 'sonner';
import type { ErrorCode, ErrorDetails } from '@/lib/base/errors';

export const SIGN_IN_PATH = '/admin/sign-in';

const SIGNED_OUT_TOAST = 'signed-out';
let isSignedOut = false;

export type Query = Record<string, string | number | boolean | null | undefined>;

export interface ApiOptions {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** A Blob, File or FormData is sent as it is, anything else as JSON. */
  body?: unknown;
  /** Empty values are left out. */
  query?: Query;
  signal?: AbortSignal;
}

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

/** Calls a route under /api/v1 and gives its JSON, or undefined for a 204. */
export async function api<Answer>(path: string, options?: ApiOptions): Promise<Answer> {
  const response = await apiResponse(path, options);
  return (response.status === 204 ? undefined : await response.json()) as Answer;
}

/** As `api`, for callers that need the headers or a file. */
export async function apiResponse(
  path: string,
  { method = 'GET', body, query, signal }: ApiOptions = {},
): Promise<Response> {
  const isJson = body !== undefined && !(body instanceof Blob || body instanceof FormData);
  const response = await fetch(apiUrl(path, query), {
    method,
    signal,
    headers: isJson ? { 'Content-Type': 'application/json' } : undefined,
    body: isJson ? JSON.stringify(body) : body,
  }).catch((error: unknown) => {
    if (signal?.aborted) throw error;
    throw new ApiError(0, {
      code: 'unavailable',
      message: 'The server did not answer. Check your connection, then try again.',
    });
  });
  if (!response.ok) throw response.status === 401 ? offerSignIn() : await readError(response);
  if (isSignedOut) toast.dismiss(SIGNED_OUT_TOAST);
  isSignedOut = false;
  return response;
}

export function apiUrl(path: string, query: Query = {}): string {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== null && value !== '') parameters.set(name, String(value));
  }
  return `/api/v1${path}${parameters.size > 0 ? `?${parameters}` : ''}`;
}

export async function readError(response: Response): Promise<ApiError> {
  // A proxy in front of the server answers with a page of its own, not with our JSON.
  const body = (await response.json().catch(() => null)) as { error?: ErrorBody } | null;
  if (body?.error?.message) return new ApiError(response.status, body.error);
  return new ApiError(response.status, {
    code: 'unavailable',
    message: `The server could not answer (status ${response.status}). Try again in a moment.`,
  });
}

/** In a new tab, because leaving this page would lose whatever is typed on it. */
function offerSignIn(): ApiError {
  isSignedOut = true;
  toast.warning('You are signed out', {
    id: SIGNED_OUT_TOAST,
    description: 'Sign in in a new tab. What you typed here stays.',
    duration: Infinity,
    action: { label: 'Sign in', onClick: () => window.open(SIGN_IN_PATH, '_blank') },
  });
  return new ApiError(401, {
    code: 'unauthenticated',
    message: 'You are signed out. Sign in again in another tab, then try again here.',
  });
}

import { toast } from 'sonner';
import { ApiError, noAnswer, readError } from './api-error';

export const SIGN_IN_PATH = '/admin/sign-in';

const SIGNED_OUT_TOAST = 'signed-out';
let isSignedOut = false;

export interface RequestOptions {
  /** Fills the path's `{id}`. */
  id?: string;
  /** Empty values are left out, and a list is joined with commas. */
  query?: object;
  /** A Blob, File or FormData is sent as it is, anything else as JSON. */
  body?: unknown;
  signal?: AbortSignal;
  requestId?: string;
}

/** The untyped transport below `api`. It throws an `ApiError` unless the request succeeds. */
export async function sendRequest(
  method: string,
  path: string,
  { id, query, body, signal, requestId }: RequestOptions = {},
): Promise<Response> {
  const isJson = body !== undefined && !(body instanceof Blob || body instanceof FormData);
  const response = await fetch(requestUrl(path, { id, query }), {
    method,
    signal,
    headers: {
      ...(isJson && { 'Content-Type': 'application/json' }),
      ...(requestId && { 'Waypost-Request-Id': requestId }),
    },
    body: isJson ? JSON.stringify(body) : body,
  }).catch((error: unknown) => {
    throw signal?.aborted ? error : noAnswer();
  });
  if (!response.ok) throw response.status === 401 ? offerSignIn() : await readError(response);
  if (isSignedOut) toast.dismiss(SIGNED_OUT_TOAST);
  isSignedOut = false;
  return response;
}

export function requestUrl(path: string, { id = '', query = {} }: RequestOptions = {}): string {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    const text = String(value ?? '');
    if (text !== '') parameters.set(name, text);
  }
  const search = parameters.size > 0 ? `?${parameters}` : '';
  return `/api/v1${path.replace('{id}', encodeURIComponent(id))}${search}`;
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

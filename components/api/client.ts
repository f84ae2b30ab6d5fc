import { noAnswer } from './api-error';
import type { Exact } from './exact';
import { followProgress } from './follow-progress';
import { withKnownOutcome } from './lost-answer';
import type {
  CallOptions,
  CallResult,
  Method,
  PathFor,
  PathWith,
  PathWithoutOptions,
  ProgressOf,
  ResultOf,
  UrlOptions,
} from './route-types';
import { requestUrl, sendRequest, type RequestOptions } from './send-request';

type Checked<Given, Wanted> = Given & NoInfer<Exact<Given, Wanted>>;

interface Call<M extends Method> {
  <P extends PathWithoutOptions<M>>(path: P): Promise<NoInfer<ResultOf<M, P>>>;
  <P extends PathFor<M>, const Given extends CallOptions<M, P>>(
    path: P,
    options: Checked<Given, CallOptions<M, P>>,
  ): Promise<NoInfer<CallResult<M, P, Given>>>;
}

export interface ProgressOptions<Progress> {
  onProgress: (progress: Progress) => void;
  /** The advice to show if the connection is lost. */
  ifBroken: string;
}

interface Api {
  get: Call<'GET'>;
  post: Call<'POST'>;
  put: Call<'PUT'>;
  patch: Call<'PATCH'>;
  delete: Call<'DELETE'>;
  /** Posts to a route that reports its progress, and follows that to the result. */
  stream<
    P extends PathFor<'POST'> & PathWith<'POST', 'progress'>,
    const Given extends CallOptions<'POST', P>,
  >(
    path: P,
    options: Checked<Given, CallOptions<'POST', P>>,
    progress: ProgressOptions<ProgressOf<P>>,
  ): Promise<NoInfer<CallResult<'POST', P, Given>>>;
  /** Posts to a route that sends a file, and holds that in memory. */
  file<P extends PathWith<'POST', 'fileType'>, const Given extends CallOptions<'POST', P>>(
    path: P,
    options: Checked<Given, CallOptions<'POST', P>>,
  ): Promise<File>;
  /** The URL of a route that sends a file, for a link or an image. */
  url<P extends PathWith<'GET', 'fileType'>, const Given extends UrlOptions<'GET', P>>(
    path: P,
    options: Checked<Given, UrlOptions<'GET', P>>,
  ): string;
}

function call(method: Method): (path: string, options?: RequestOptions) => Promise<unknown> {
  return (path, given = {}) =>
    withKnownOutcome(method, path, given, async (options) => {
      const response = await sendRequest(method, path, options);
      if (response.status === 204) return { changeId: response.headers.get('waypost-change-id') };
      return response.json().catch((error: unknown) => {
        throw options.signal?.aborted ? error : noAnswer();
      });
    });
}

async function stream(
  path: string,
  options: RequestOptions,
  { onProgress, ifBroken }: ProgressOptions<unknown>,
): Promise<unknown> {
  const query = { ...options.query, progress: true };
  return withKnownOutcome('POST', path, { ...options, query }, async (sent) => {
    const response = await sendRequest('POST', path, sent);
    return followProgress(response, onProgress, ifBroken).catch((error: unknown) => {
      sent.signal?.throwIfAborted();
      throw error;
    });
  });
}

async function file(path: string, options: RequestOptions): Promise<File> {
  const response = await sendRequest('POST', path, options);
  const name = /filename="(.+?)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  const content = await response.blob();
  return new File([content], name ?? 'download', { type: content.type });
}

/**
 * Calls the routes below /api/v1, with the types of their endpoints. The cast is where JSON gets
 * its type; `endpoint()` holds each handler to the same one.
 */
export const api = {
  get: call('GET'),
  post: call('POST'),
  put: call('PUT'),
  patch: call('PATCH'),
  delete: call('DELETE'),
  stream,
  file,
  url: requestUrl,
} as Api;

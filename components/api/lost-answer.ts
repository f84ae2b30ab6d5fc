import type { HistoryChange } from '@/lib/features/history/schema';
import { ApiError } from './api-error';
import { sendRequest, type RequestOptions } from './send-request';

/** Before each look at the history: the server may still be at work on the request. */
const PAUSES_MS = [0, 1000, 2000];
const LOOK_UP_TIMEOUT_MS = 3000;
const POSTS_THAT_READ = ['/test', '/test/batch', '/redirects/preview', '/suggestions'];

/** A write whose answer did not arrive. With a `change`, it is known to have been saved. */
export class LostAnswer extends ApiError {
  constructor(
    readonly requestId: string,
    readonly change: HistoryChange | null,
    cause: ApiError,
  ) {
    const message = change
      ? `The answer was lost, but this was saved: ${change.summary}`
      : `This may or may not have been saved. ${cause.message}`;
    super(0, { code: 'unavailable', message });
  }
}

const listeners = new Set<(lost: LostAnswer) => void>();
/** Sent again, the last write in doubt keeps its id, so that the first try can still be found. */
let inDoubt: { request: string; requestId: string } | undefined;

/** Returns the function that stops listening. */
export function onLostAnswer(listener: (lost: LostAnswer) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Sends a request. Where that leaves open whether a write was saved, it asks the history. */
export async function withKnownOutcome<Result>(
  method: string,
  path: string,
  options: RequestOptions,
  send: (options: RequestOptions) => Promise<Result>,
): Promise<Result> {
  if (onlyReads(method, path, options)) return send(options);
  const request = JSON.stringify([method, path, options.id, options.query, options.body]);
  const isFile = options.body instanceof Blob || options.body instanceof FormData;
  const requestId = !isFile && inDoubt?.request === request ? inDoubt.requestId : newRequestId();
  try {
    const result = await send({ ...options, requestId });
    inDoubt = undefined;
    return result;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const isInDoubt = (error.context as { mayHaveSaved?: boolean } | undefined)?.mayHaveSaved;
    // A second try, which browsers also make by themselves, clashes with what the first one saved.
    if (!isInDoubt && ![404, 409].includes(error.status)) throw error;
    const change = await findChange(requestId, isInDoubt ? PAUSES_MS : [0]);
    if (!isInDoubt && !change) throw error;

    inDoubt = change ? undefined : { request, requestId };
    const lost = new LostAnswer(requestId, change, error);
    for (const listener of listeners) listener(lost);
    throw lost;
  }
}

/** Null does not prove that nothing was saved: the server may be away, or not yet done. */
export async function findChange(
  requestId: string,
  pausesMs: readonly number[] = [0],
): Promise<HistoryChange | null> {
  for (const pause of pausesMs) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    const signal = AbortSignal.timeout(LOOK_UP_TIMEOUT_MS);
    const found = await sendRequest('GET', '/changes', { query: { requestId }, signal })
      .then((response) => response.json() as Promise<{ items: HistoryChange[] }>)
      .catch(() => null);
    if (found?.items[0]) return found.items[0];
  }
  return null;
}

function onlyReads(method: string, path: string, { query, body }: RequestOptions): boolean {
  const isDryRun = [query, body].some((part) => (part as { dryRun?: boolean } | undefined)?.dryRun);
  return method === 'GET' || isDryRun || POSTS_THAT_READ.includes(path);
}

/** `crypto.randomUUID` is missing on a site without HTTPS. */
function newRequestId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

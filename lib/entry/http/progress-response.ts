import type { Logger } from 'pino';
import { errorBody } from './error-response';

export const PROGRESS_TYPE = 'application/x-ndjson';

const REPORT_EVERY_MS = 200;
/** Proxies close a connection that stays silent. */
const KEEP_ALIVE_MS = 5000;

export class ProgressResponse<Progress, Result> extends Response {
  /** Never set: it lets `endpoint()` check the result, and pass the progress's type on. */
  declare readonly lines: { progress: Progress; result: Result };
}

/**
 * Long work as lines of JSON: `{progress}` now and then, and at the end `{result}` or `{error}`.
 * The work goes on if the client leaves.
 */
export function progressResponse<Progress, Result>(
  log: Logger,
  work: (report: (progress: Progress) => void) => Promise<Result>,
): ProgressResponse<Progress, Result> {
  let isListening = true;
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      let sentAt = -Infinity;
      let latest: Progress | undefined;
      const send = (message: object): void => {
        sentAt = performance.now();
        if (isListening) controller.enqueue(Buffer.from(`${JSON.stringify(message)}\n`));
      };
      const keepAlive = setInterval(() => send({ progress: latest }), KEEP_ALIVE_MS);
      const finish = (message: object): void => {
        clearInterval(keepAlive);
        send(message);
        if (isListening) controller.close();
      };
      work((progress) => {
        latest = progress;
        if (performance.now() - sentAt >= REPORT_EVERY_MS) send({ progress });
      }).then(
        (result) => finish({ result }),
        (error: unknown) => finish(errorBody(error, log)),
      );
    },
    cancel() {
      isListening = false;
    },
  });
  // `no-transform` and the nginx header keep the lines from being held back for compression.
  const headers = { 'cache-control': 'no-store, no-transform', 'x-accel-buffering': 'no' };
  return new ProgressResponse(body, { headers: { ...headers, 'content-type': PROGRESS_TYPE } });
}

import type { Logger } from 'pino';

export interface Job {
  /** Completes "Could not …". */
  purpose: string;
  intervalMs: number;
  /** Long work should end when `stopping` is aborted. */
  run(stopping: AbortSignal): Promise<unknown>;
}

/** Runs a job again and again, never twice at once. The result stops it, after the run under way. */
export function repeat(job: Job, log: Logger): () => Promise<void> {
  let running: Promise<void> | undefined;
  let isFailing = false;
  const stopping = new AbortController();

  async function runOnce(): Promise<void> {
    try {
      await job.run(stopping.signal);
      if (isFailing) log.info(`Able to ${job.purpose} again`);
      isFailing = false;
    } catch (error) {
      // Once per outage, not once per try.
      if (!isFailing && error !== stopping.signal.reason)
        log.error(error, `Could not ${job.purpose}; will keep trying`);
      isFailing = true;
    }
    running = undefined;
  }

  const timer = setInterval(() => void (running ??= runOnce()), job.intervalMs).unref();
  return async () => {
    clearInterval(timer);
    stopping.abort();
    await running;
  };
}

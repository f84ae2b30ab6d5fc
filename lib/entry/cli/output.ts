import { EXIT } from './exit';

const TERMINAL_EVERY_MS = 200;
const LOG_EVERY_MS = 2000;
const CLEAR_LINE = '\r\x1b[K';

interface Outcome {
  /** For programs. */
  result: unknown;
  /** For people. */
  lines: string[];
  hasFindings?: boolean;
}

export function printOutcome(json: boolean | undefined, outcome: Outcome): void {
  console.log(json ? JSON.stringify(outcome.result, null, 2) : asText(outcome.lines));
  if (outcome.hasFindings) process.exitCode = EXIT.findings;
}

/** Lines quote users' files, whose control characters must not steer the terminal. */
export function asText(lines: readonly string[]): string {
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}

/**
 * Shows on standard error how long work is going: one line that a terminal rewrites, or a line now
 * and then in a log. Quick work shows nothing.
 */
export async function withProgress<Result>(
  activity: string,
  work: (report: (activity: string) => void) => Promise<Result>,
): Promise<Result> {
  const { isTTY } = process.stderr;
  let shown: string | undefined;
  function show(): void {
    if (activity === shown) return;
    shown = activity;
    process.stderr.write(isTTY ? `${CLEAR_LINE}${activity}…` : `${activity}…\n`);
  }
  const timer = setInterval(show, isTTY ? TERMINAL_EVERY_MS : LOG_EVERY_MS);
  try {
    return await work((latest) => (activity = latest));
  } finally {
    clearInterval(timer);
    if (isTTY && shown) process.stderr.write(CLEAR_LINE);
  }
}

export function number(value: number): string {
  return value.toLocaleString('en');
}

/** Passes bytes on, and reports how many have gone by. */
export async function* countingBytes(
  chunks: AsyncIterable<Buffer>,
  report: (amount: string) => void,
): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    report(`${(bytes / 1e6).toFixed(1)} MB`);
    yield chunk;
  }
}

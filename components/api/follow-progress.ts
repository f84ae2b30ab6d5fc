import { ApiError, noAnswer } from './api-error';

interface Message {
  progress?: unknown;
  result?: unknown;
  error?: ConstructorParameters<typeof ApiError>[1];
}

/** Reads a `progressResponse` to its result. `ifBroken` is the advice for a lost connection. */
export async function followProgress(
  response: Response,
  onProgress: (progress: unknown) => void,
  ifBroken: string,
): Promise<unknown> {
  for await (const line of linesOf(response)) {
    const { progress, result, error }: Message = JSON.parse(line);
    if (progress) onProgress(progress);
    if (result) return result;
    if (error) throw new ApiError(response.status, error);
  }
  throw noAnswer(`The connection broke off. ${ifBroken}`);
}

async function* linesOf({ body }: Response): AsyncGenerator<string> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const next = await reader?.read().catch(() => undefined);
    if (!next || next.done) return;
    const lines = next.value.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
}

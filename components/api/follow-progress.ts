import { ApiError } from './client';

interface Message<Progress, Result> {
  progress?: Progress;
  result?: Result;
  error?: ConstructorParameters<typeof ApiError>[1];
}

/** Reads a `progressResponse` to its result. `ifBroken` is the advice for a lost connection. */
export async function followProgress<Progress, Result>(
  response: Response,
  onProgress: (progress: Progress) => void,
  ifBroken: string,
): Promise<Result> {
  for await (const line of linesOf(response)) {
    const { progress, result, error } = JSON.parse(line) as Message<Progress, Result>;
    if (progress) onProgress(progress);
    if (result) return result;
    if (error) throw new ApiError(response.status, error);
  }
  throw new ApiError(0, { code: 'unavailable', message: `The connection broke off. ${ifBroken}` });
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

import { WaypostError } from '@/lib/base/errors';

const MEGABYTE = 1024 * 1024;

/** Anyone can post to the sign-in and set-up routes, and their forms are small. */
export const PUBLIC_BODY_MEGABYTES = 0.1;

/** The request's bytes. It stops reading as soon as they are over the limit. */
export async function readBytes(
  request: Request,
  maxMegabytes: number,
): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = (bytes: number): void => {
    if (bytes <= maxMegabytes * MEGABYTE) return;
    throw new WaypostError('too_large', `The body is over the limit of ${maxMegabytes} MB.`);
  };
  tooLarge(Number(request.headers.get('content-length')));

  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    tooLarge((size += next.value.length));
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

/** The request's JSON. No body at all counts as `{}`. */
export async function readJson(request: Request, maxMegabytes: number): Promise<unknown> {
  const bytes = await readBytes(request, maxMegabytes);
  if (bytes.length === 0) return {};
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new WaypostError(
      'unreadable',
      `The body is not JSON in UTF-8: ${(error as Error).message}`,
    );
  }
}

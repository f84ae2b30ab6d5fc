import { WaypostError } from '@/lib/base/errors';
import { readBytes } from './read-json';

/** The files of a multipart form, or else the body as one file. */
export async function readFiles(request: Request, maxMegabytes: number): Promise<Blob[]> {
  if (!isForm(request)) return [new Blob([await readBytes(request, maxMegabytes)])];
  const form = await readForm(request, maxMegabytes);
  const files = [...form.values()].filter((value) => typeof value !== 'string');
  if (files.length === 0) throw new WaypostError('unreadable', 'This form holds no file.');
  return files;
}

/** The parts of a multipart form. Any other body has none. */
export async function readForm(request: Request, maxMegabytes: number): Promise<FormData> {
  if (!isForm(request)) return new FormData();
  const headers = { 'content-type': request.headers.get('content-type') ?? '' };
  const body = new Response(await readBytes(request, maxMegabytes), { headers });
  return body.formData().catch(() => {
    throw new WaypostError('unreadable', 'This form is damaged or cut short. Send it again.');
  });
}

function isForm({ headers }: Request): boolean {
  return /^multipart\/form-data/i.test(headers.get('content-type') ?? '');
}

import { WaypostError } from '@/lib/errors';
import { readBytes } from './read-json';

/** The files of a multipart form, or else the body as one file. */
export async function readFiles(request: Request, maxMegabytes: number): Promise<Blob[]> {
  const bytes = await readBytes(request, maxMegabytes);
  const type = request.headers.get('content-type') ?? '';
  if (!/^multipart\/form-data/i.test(type)) return [new Blob([bytes])];
  const form = await new Response(bytes, { headers: { 'content-type': type } })
    .formData()
    .catch(() => new FormData());
  const files = [...form.values()].filter((value) => typeof value !== 'string');
  if (files.length === 0) throw new WaypostError('unreadable', 'This form holds no file.');
  return files;
}

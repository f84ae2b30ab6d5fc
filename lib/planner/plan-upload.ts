import { readForm } from '@/lib/http/read-files';
import type { PlanFiles } from './create-plan';
import { MAX_UPLOAD_MEGABYTES } from './schema';

/** The parts `old` and `new` of a multipart form. Each is a file, or pasted text. */
export async function readPlanFiles(request: Request): Promise<PlanFiles> {
  const form = await readForm(request, MAX_UPLOAD_MEGABYTES);
  const filesOf = (name: string): Blob[] =>
    form.getAll(name).map((part) => (typeof part === 'string' ? new Blob([part]) : part));
  return { old: filesOf('old'), new: filesOf('new') };
}

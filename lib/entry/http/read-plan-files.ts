import type { PlanFiles } from '@/lib/features/planner/create-plan';
import { MAX_UPLOAD_MEGABYTES } from '@/lib/features/planner/schema';
import { readForm } from './read-files';

/** The parts `old` and `new` of a multipart form. Each is a file, or pasted text. */
export async function readPlanFiles(request: Request): Promise<PlanFiles> {
  const form = await readForm(request, MAX_UPLOAD_MEGABYTES);
  const filesOf = (name: string): Blob[] =>
    form.getAll(name).map((part) => (typeof part === 'string' ? new Blob([part]) : part));
  return { old: filesOf('old'), new: filesOf('new') };
}

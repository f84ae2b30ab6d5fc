import type { Context } from '@/lib/changes/context/instance';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import { listProblems } from '../list-problems';
import { problemQuerySchema } from '../schema';

export async function integrityOf(context: Context, ...rules: { id: string }[]) {
  return Promise.all(rules.map(async ({ id }) => (await getRedirect(context, id)).integrity));
}

/** The rule's row on the Health screen. */
export async function problemOf(context: Context, { id }: { id: string }) {
  return (await listProblems(context, problemQuerySchema.parse({ ruleId: id }))).items[0];
}

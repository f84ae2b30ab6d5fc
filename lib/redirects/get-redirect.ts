import { requirePermission } from '@/lib/access/permissions';
import { requireHost } from '@/lib/access/rule-limits';
import type { Queries } from '@/lib/db/database';
import { findRedirects } from '@/lib/db/redirect-table';
import { WaypostError } from '@/lib/errors';
import type { Context } from '@/lib/instance/instance';
import type { Redirect } from '@/lib/rules/schema';

export async function getRedirect(
  { actor, db }: Context,
  id: string,
  queries: Queries = db,
): Promise<Redirect> {
  requirePermission(actor, 'read');
  const [redirect] = await findRedirects(queries, [id]);
  if (!redirect)
    throw new WaypostError('not_found', 'There is no such redirect. It may have been deleted.');
  requireHost(actor, redirect.host);
  return redirect;
}

import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { requirePermission } from '@/lib/core/model/permissions';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { requireHost } from '@/lib/core/model/rule-limits';
import type { Queries } from '@/lib/platform/db/database';
import { findRedirects } from '@/lib/platform/db/redirect-table';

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

import { z } from 'zod';
import { hostScope } from '@/lib/access/host-scope';
import { requirePermission } from '@/lib/access/permissions';
import { countRows, selectRows } from '@/lib/db/bulk';
import { allOf, contains, sql } from '@/lib/db/sql';
import type { Context } from '@/lib/instance/instance';
import { pagingSchema, redirectFilterSchema } from '@/lib/redirects/filter';
import { NOT_FOUND } from './store-not-found';

export const notFoundQuerySchema = pagingSchema.extend({
  q: redirectFilterSchema.shape.q.describe('Literal text in the path'),
  host: redirectFilterSchema.shape.host,
});

export const notFoundListSchema = z.object({
  items: z.array(
    z.object({
      host: z.string(),
      path: z.string(),
      hits: z.int(),
      firstSeenAt: z.iso.datetime(),
      lastSeenAt: z.iso.datetime(),
      referrer: z.string().nullable(),
    }),
  ),
  total: z.int(),
});

/** The most asked for first. */
export async function listNotFound(
  { actor, db }: Context,
  { q, host, page, pageSize }: z.infer<typeof notFoundQuerySchema>,
): Promise<z.infer<typeof notFoundListSchema>> {
  requirePermission(actor, 'read');
  const where = allOf([
    hostScope(actor),
    ...(q ? [contains('path', q)] : []),
    ...(host ? [sql`"host" = ${host.toLowerCase()}`] : []),
  ]);
  const orderBy = sql`"hits" DESC, "host", "path"`;
  const selection = { where, orderBy, limit: pageSize, offset: (page - 1) * pageSize };
  return {
    items: await selectRows(db, NOT_FOUND, selection),
    total: await countRows(db, NOT_FOUND.name, where),
  };
}

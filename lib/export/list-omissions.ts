import { countRows } from '@/lib/db/bulk';
import { EXPORT_FORMATS } from '@/lib/formats/writers';
import type { Context } from '@/lib/instance/instance';
import { filterCondition } from '@/lib/redirects/filter-condition';
import { createPace } from '@/lib/serving/pace';
import type { ExportQuery, Omissions } from './export-query';
import { exportSource } from './export-source';

const MAX_LISTED = 500;

/** What an export would leave out or change. It writes the file, and keeps none of it. */
export async function listOmissions(
  context: Context,
  query: ExportQuery,
  signal?: AbortSignal,
): Promise<Omissions> {
  const format = EXPORT_FORMATS[query.format];
  const source = exportSource(context, query);
  const total = await countRows(context.db, 'Redirect', filterCondition(context, query));
  const caveats = [...(format.caveats ?? [])];
  const omissions: Omissions = { total, leftOut: 0, partial: 0, items: [], caveats };
  if (query.format === 'csv' || query.format === 'json') return omissions;

  const pace = createPace();
  for await (const piece of format.write(source)) {
    await pace();
    if (signal?.aborted) break;
    if (typeof piece === 'string') continue;
    const { rule, reason, isPartial = false } = piece;
    const count = ++omissions[isPartial ? 'partial' : 'leftOut'];
    if (count > MAX_LISTED) continue;
    omissions.items.push({ id: rule.id, host: rule.host, source: rule.source, reason, isPartial });
  }
  return omissions;
}

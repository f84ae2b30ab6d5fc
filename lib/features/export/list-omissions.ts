import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { EXPORT_FORMATS } from '@/lib/core/formats/writers';
import { countMatching } from '@/lib/features/redirects/list-queries';
import { exportCondition, exportSource } from './export-source';
import type { ExportQuery, Omissions } from './schema';

const MAX_LISTED = 500;

/** What an export would leave out or change. It writes the file, and keeps none of it. */
export async function listOmissions(
  context: Context,
  query: ExportQuery,
  signal?: AbortSignal,
): Promise<Omissions> {
  const format = EXPORT_FORMATS[query.format];
  const source = exportSource(context, query);
  const total = await countMatching(context.db, exportCondition(context, query));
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

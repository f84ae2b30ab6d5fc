import { requirePermission } from '@/lib/access/permissions';
import { scanRedirects } from '@/lib/db/redirect-table';
import { WaypostError } from '@/lib/errors';
import type { ExportSource } from '@/lib/formats/writing';
import type { Context } from '@/lib/instance/instance';
import { filterCondition } from '@/lib/redirects/filter-condition';
import type { ExportQuery } from './export-query';

/** The redirects that the filter selects and the actor may see, for a writer to read. */
export function exportSource(context: Context, query: ExportQuery): ExportSource {
  requirePermission(context.actor, 'read');
  const where = filterCondition(context, query);
  const { revision, settings, current } = context.live;
  let passes = 0;
  return {
    settings,
    defaultHost: query.defaultHost,
    urlOf: (reference) => current.content?.urlOf(reference) ?? null,
    async *rules() {
      const isLaterPass = passes++ > 0;
      yield* scanRedirects(context.db, where);
      // A redirect that was edited between two passes could be in neither, and be missed in silence.
      if (isLaterPass && context.live.revision !== revision) {
        throw new WaypostError('conflict', 'The redirects changed during the export. Try again.');
      }
    },
  };
}

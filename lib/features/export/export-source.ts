import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import type { ExportSource } from '@/lib/core/formats/common/writing';
import { requirePermission } from '@/lib/core/model/permissions';
import { filterCondition } from '@/lib/features/redirects/filter-condition';
import { scanRedirects } from '@/lib/platform/db/redirect-table';
import type { Sql } from '@/lib/platform/db/sql';
import { limitedTo } from './export-queries';
import type { ExportQuery } from './schema';

export function exportCondition(context: Context, query: ExportQuery): Sql {
  return limitedTo(filterCondition(context, query), query.ids);
}

/** The redirects that the filter selects and the actor may see, for a writer to read. */
export function exportSource(context: Context, query: ExportQuery): ExportSource {
  requirePermission(context.actor, 'read');
  const where = exportCondition(context, query);
  const { revision, settings, current } = context.live;
  let passes = 0;
  return {
    settings,
    defaultHost: query.defaultHost,
    separator: query.separator,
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

import { WaypostError } from '@/lib/base/errors';
import { endpoint } from '@/lib/entry/http/endpoint';
import { PROGRESS_TYPE, progressResponse } from '@/lib/entry/http/progress-response';
import { importFile } from '@/lib/features/import/import-file';
import { importQuerySchema } from '@/lib/features/import/import-options';
import {
  importReportSchema,
  type ImportProgress,
  type ImportReport,
} from '@/lib/features/import/import-report';
import { spoolUpload } from '@/lib/features/import/spool-upload';

export const POST = endpoint({
  summary: 'Import the file in the body as one change',
  permission: 'edit',
  query: importQuerySchema,
  bodyTypes: ['*/*'],
  response: importReportSchema,
  responseTypes: [PROGRESS_TYPE],
  async handle({ context, request, query: { progress, ...options } }) {
    const upload = await spoolUpload(request, context.config.dataDir);
    const run = (report?: (progress: ImportProgress) => void): Promise<ImportReport> =>
      importFile(context, upload.file, options, (step) => {
        if (options.dryRun && request.signal.aborted) {
          throw new WaypostError('conflict', 'Nobody is waiting for this preview any more.');
        }
        report?.(step);
      }).finally(upload.remove);
    return progress ? progressResponse(context.log, run) : run();
  },
});

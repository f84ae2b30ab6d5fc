import { countOf } from '@/lib/base/count-of';
import { commitChange } from '@/lib/changes/commit/commit-change';
import type { Context } from '@/lib/changes/context/instance';
import { readFile } from '@/lib/core/formats/read-file';
import { requirePermission } from '@/lib/core/model/permissions';
import { loadOutsideIds } from '@/lib/features/pages/outside-ids';
import { describeOutcome } from './describe-outcome';
import { ImportNotes } from './import-notes';
import type { ImportOptions } from './import-options';
import type { ImportProgress, ImportReport } from './import-report';
import { readCandidates } from './read-candidates';
import { ImportStage } from './stage-import';

/**
 * Imports a file as one change. Bad rows are named by line, and the rest go in.
 * An error that `onProgress` throws ends the import, with nothing written.
 */
export async function importFile(
  context: Context,
  file: Blob,
  options: ImportOptions = {},
  onProgress: (progress: ImportProgress) => void = () => {},
): Promise<ImportReport> {
  requirePermission(context.actor, 'edit');
  const notes = new ImportNotes();

  // Before the change begins, so that other editors do not wait while the file is read.
  const reading = await readFile(file, {
    ...options,
    findByOutsideId: await loadOutsideIds(context),
  });
  const candidates = await readCandidates(context, reading, options, notes, (done) =>
    onProgress({ phase: 'reading', done }),
  );

  const total = candidates.length;
  let stage: ImportStage;
  let loopsRejected = 0;
  const outcome = await commitChange(context, {
    kind: 'import',
    dryRun: options.dryRun,
    async plan(change) {
      stage = new ImportStage(change, options, notes);
      await stage.stageAll(candidates, (done) => onProgress({ phase: 'checking', done, total }));
      return stage;
    },
    onLoop({ id }, message) {
      stage.reject(id, message);
      loopsRejected++;
    },
    onWritten: (done, total) => onProgress({ phase: 'writing', done, total }),
    describe: (_result, { edits }) =>
      `Imported ${countOf(edits.size, 'redirect')}${options.fileName ? ` from ${options.fileName}` : ''}`,
  });

  const { detected, header } = reading;
  return {
    format: detected.format,
    ...(await describeOutcome(outcome)),
    ...notes.inLineOrder(),
    loopsRejected,
    rejectedWithoutHost: notes.withoutHost,
    changeId: outcome.changeId,
    detected,
    header,
  };
}

import {
  keepPreviousData,
  useMutation,
  useQuery,
  type UseMutationResult,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useId, useState } from 'react';
import { ApiError } from '@/components/api/api-error';
import { useChangeToast } from '@/components/api/use-change-toast';
import { countOf } from '@/lib/base/count-of';
import type { Detected, Question } from '@/lib/core/formats/common/options';
import type { ImportOptions, ImportProgress, ImportReport } from './import-types';
import { sendImport } from './send-import';

interface Import {
  preview: UseQueryResult<ImportReport>;
  commit: UseMutationResult<ImportReport, Error, void>;
  progress: ImportProgress | undefined;
  /** How the file was last read, whether or not that gave a preview. */
  detected: Detected | undefined;
}

/** Previews a file whenever its options change, and imports it on request. */
export function useImport(file: File, options: ImportOptions): Import {
  const id = useId();
  const changeToast = useChangeToast();
  const [progress, setProgress] = useState<ImportProgress>();
  const [detected, setDetected] = useState<Detected>();

  const commit = useMutation({
    mutationFn: () => {
      setProgress(undefined);
      return sendImport(file, options, setProgress);
    },
    onSuccess: ({ created, updated, changeId }) =>
      changeToast(`Imported ${countOf(created + updated, 'redirect')}`, changeId, {
        onUndone: () => commit.reset(),
      }),
  });

  const preview = useQuery({
    queryKey: ['import-preview', id, options],
    async queryFn({ signal }) {
      setProgress(undefined);
      try {
        const report = await sendImport(file, { ...options, dryRun: true }, setProgress, signal);
        setDetected(report.detected);
        return report;
      } catch (error) {
        const question = questionOf(error);
        if (question) setDetected(question.detected);
        throw error;
      }
    },
    enabled: !commit.isPending && !commit.isSuccess,
    placeholderData: keepPreviousData,
    // Each run uploads the file, so none starts unasked; and no answer is for another file.
    retry: false,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    gcTime: 0,
  });
  return { preview, commit, progress, detected };
}

export function questionOf(error: unknown): Question | undefined {
  const isQuestion = error instanceof ApiError && error.code === 'unreadable';
  return isQuestion ? (error.context as Question | undefined) : undefined;
}

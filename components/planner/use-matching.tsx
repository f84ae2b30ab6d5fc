import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { ApiError } from '@/components/api/api-error';
import type { ProgressOptions } from '@/components/api/client';
import { Callout } from '@/components/ui/callout';
import { formatNumber } from '@/components/ui/format';
import { Progress } from '@/components/ui/progress';
import { MAX_UPLOAD_MEGABYTES, type MatchProgress, type Plan } from '@/lib/features/planner/schema';

interface MatchRequest {
  files: { old?: File[]; new: File[] };
  /** Posts the files to a route that matches them. */
  send: (body: FormData, progress: ProgressOptions<MatchProgress>) => Promise<Plan>;
}

interface Matching {
  start: (request: MatchRequest) => void;
  isBusy: boolean;
  /** By the name of a part or parameter. */
  errors: Record<string, string>;
  /** The progress, or a failure that none of the shown fields holds. */
  notice: ReactNode;
}

/** Sends URLs to a route that matches them, and follows its progress. */
export function useMatching(fields: string[], onDone: (plan: Plan) => void): Matching {
  const queryClient = useQueryClient();
  const [progress, setProgress] = useState<MatchProgress | null>(null);
  const { mutate, isPending, isSuccess, error } = useMutation({
    async mutationFn({ files, send }: MatchRequest): Promise<Plan> {
      setProgress(null);
      const ifBroken = 'Matching goes on, so look again in a minute.';
      return send(formOf(files), { onProgress: setProgress, ifBroken });
    },
    onSuccess(plan) {
      void queryClient.invalidateQueries({ queryKey: ['plans'] });
      onDone(plan);
    },
  });
  const errors = error instanceof ApiError ? error.fields : {};
  const failure = error && !fields.some((field) => errors[field]) && (
    <Callout tone="danger">{error.message}</Callout>
  );
  const notice = isPending ? <MatchProgressBar progress={progress} /> : failure;
  return { start: mutate, isBusy: isPending || isSuccess, errors, notice };
}

function formOf(files: MatchRequest['files']): FormData {
  const form = new FormData();
  let bytes = 0;
  for (const [side, ofSide] of Object.entries(files)) {
    for (const file of ofSide) {
      form.append(side, file);
      bytes += file.size;
    }
  }
  if (bytes <= MAX_UPLOAD_MEGABYTES * 1024 * 1024) return form;
  throw new Error(`These files are over ${MAX_UPLOAD_MEGABYTES} MB together. Pack them with gzip.`);
}

function MatchProgressBar({ progress }: { progress: MatchProgress | null }): ReactNode {
  return (
    <div className="space-y-1.5">
      <Progress label="Matching" value={progress?.done} max={progress?.total} />
      <p className="text-xs text-muted tabular-nums">
        {progress
          ? `Matched ${formatNumber(progress.done)} of ${formatNumber(progress.total)}`
          : 'Reading the URLs…'}
      </p>
    </div>
  );
}

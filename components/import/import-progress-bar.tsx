import type { ReactNode } from 'react';
import { formatNumber } from '@/components/ui/format';
import { Progress } from '@/components/ui/progress';
import type { ImportProgress } from './import-types';

export function ImportProgressBar({ progress }: { progress?: ImportProgress }): ReactNode {
  const isCounting = progress?.total !== undefined && progress.done < progress.total;
  return (
    <div className="max-w-sm min-w-0 flex-1 space-y-1.5">
      <p className="truncate text-xs text-muted tabular-nums">{describe(progress)}</p>
      <Progress
        label="Progress of the import"
        value={isCounting ? progress.done : undefined}
        max={progress?.total}
      />
    </div>
  );
}

function describe(progress?: ImportProgress): string {
  if (!progress) return 'Sending the file…';
  const { phase, done, total = 0 } = progress;
  if (phase === 'reading') return `Reading: ${formatNumber(done)} rows`;
  const share = `${formatNumber(done)} of ${formatNumber(total)}`;
  if (phase === 'writing') return `Saving: ${share}`;
  return done < total ? `Checking: ${share}` : 'Looking for loops and chains…';
}

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { formatNumber } from '@/components/ui/format';
import { PROBLEM_KINDS, type Health, type ProblemKind } from '@/lib/features/health/schema';
import { KIND_LABELS } from './kinds';

interface KindFilterProps {
  health: Health;
  value: ProblemKind | null;
  onChange: (kind: ProblemKind | null) => void;
}

/** The kinds that occur, worst first, each with its count. */
export function KindFilter({ health, value, onChange }: KindFilterProps): ReactNode {
  const counts = { ...health.counts, undecided: health.undecided };
  const kinds = PROBLEM_KINDS.filter((kind) => counts[kind] > 0 || kind === value);
  const total = kinds.reduce((sum, kind) => sum + (kind === 'undecided' ? 0 : counts[kind]), 0);
  if (kinds.length === 0) return null;
  return (
    <div role="group" aria-label="Kind of problem" className="mb-3 flex flex-wrap gap-1.5">
      {[null, ...kinds].map((kind) => (
        <Button
          key={kind}
          aria-pressed={kind === value}
          className="aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:text-accent-ink"
          onClick={() => onChange(kind)}
        >
          {kind ? KIND_LABELS[kind].label : 'All problems'}{' '}
          <span className="font-normal tabular-nums">
            {formatNumber(kind ? counts[kind] : total)}
          </span>
        </Button>
      ))}
    </div>
  );
}

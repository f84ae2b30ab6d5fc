import { INTEGRITY_LABELS } from '@/components/shared/labels';
import type { Tone } from '@/components/ui/badge';
import type { ProblemKind } from '@/lib/features/health/schema';

export const KIND_LABELS: Record<ProblemKind, { label: string; tone: Tone }> = {
  ...INTEGRITY_LABELS,
  undecided: { label: 'Not decided', tone: 'neutral' },
};

import { INTEGRITY_LABELS } from '@/components/redirects/labels';
import type { Tone } from '@/components/ui/badge';
import type { ProblemKind } from '@/lib/integrity/schema';

export const KIND_LABELS: Record<ProblemKind, { label: string; tone: Tone }> = {
  ...INTEGRITY_LABELS,
  undecided: { label: 'Not decided', tone: 'neutral' },
};

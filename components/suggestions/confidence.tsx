import type { ReactNode } from 'react';
import { Badge, type Tone } from '@/components/ui/badge';

/** Surest first. Each holds from its `least` confidence upwards. */
export const CONFIDENCE_LEVELS = [
  { least: 0.9, word: 'High', tone: 'success' },
  { least: 0.6, word: 'Medium', tone: 'warning' },
  { least: 0, word: 'Low', tone: 'neutral' },
] as const satisfies { least: number; word: string; tone: Tone }[];

/** Rounded down, so that what shows as 90% also passes a filter for 90%. */
export function formatConfidence(value: number): string {
  return `${Math.floor(value * 100 + 1e-9)}%`;
}

/** How likely a suggestion is right. `value` is from 0 to 1. */
export function Confidence({ value }: { value: number }): ReactNode {
  const level = CONFIDENCE_LEVELS.find(({ least }) => value >= least) ?? CONFIDENCE_LEVELS[2];
  return (
    <Badge tone={level.tone} className="relative tabular-nums">
      {level.word}
      <span className="sr-only"> confidence,</span> {formatConfidence(value)}
    </Badge>
  );
}

import type { ReactNode } from 'react';
import { Select } from '@/components/ui/input';

export const PERIODS = [7, 30, 90, 365] as const;
export const DEFAULT_PERIOD = 30;
export type PeriodDays = (typeof PERIODS)[number];

interface PeriodSelectProps {
  value: PeriodDays;
  onChange: (days: PeriodDays) => void;
}

export function PeriodSelect({ value, onChange }: PeriodSelectProps): ReactNode {
  return (
    <Select
      aria-label="Period"
      value={value}
      onChange={(event) => onChange(Number(event.target.value) as PeriodDays)}
    >
      {PERIODS.map((days) => (
        <option key={days} value={days}>
          Last {days} days
        </option>
      ))}
    </Select>
  );
}

import { DAY_MS } from '@/lib/base/durations';

/** As times are stored. */
export function daysBefore(now: number, days: number): string {
  return new Date(now - days * DAY_MS).toISOString();
}

import { DAY_MS, HOUR_MS, MINUTE_MS } from '@/lib/base/durations';

const NUMBER = new Intl.NumberFormat('en');
const RELATIVE = new Intl.RelativeTimeFormat('en');

const UNITS = [
  ['year', 365 * DAY_MS],
  ['month', 30 * DAY_MS],
  ['day', DAY_MS],
  ['hour', HOUR_MS],
  ['minute', MINUTE_MS],
] as const;

export function formatNumber(value: number): string {
  return NUMBER.format(value);
}

/** "3 hours ago", "in 2 days" */
export function formatRelativeTime(time: string, now: number): string {
  const distance = Date.parse(time) - now;
  const unit = UNITS.find(([, length]) => Math.abs(distance) >= length);
  return unit ? RELATIVE.format(Math.trunc(distance / unit[1]), unit[0]) : 'just now';
}

/** The reader's zone, such as "Europe/Berlin". Only the browser knows it. */
export function localZoneName(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

let exactFormat: Intl.DateTimeFormat | undefined;

/** "31 Jan 2030, 10:00 (Europe/Berlin)" */
export function formatExactTime(time: string): string {
  exactFormat ??= new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return `${exactFormat.format(new Date(time))} (${exactFormat.resolvedOptions().timeZone})`;
}

import type { ReactNode } from 'react';

export const SERIES = [
  { key: 'people', label: 'People', colour: 'var(--color-accent)' },
  { key: 'crawlers', label: 'Crawlers', colour: 'var(--color-crawlers)' },
] as const;

export function Swatch({ colour }: { colour: string }): ReactNode {
  return <span aria-hidden className="size-2 shrink-0 rounded-xs" style={{ background: colour }} />;
}

const SHORT_DAY = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  timeZone: 'UTC',
});
const LONG_DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

/** "31 Jan" */
export function shortDay(day: string): string {
  return SHORT_DAY.format(new Date(day));
}

/** "31 Jan 2030" */
export function longDay(day: string): string {
  return LONG_DAY.format(new Date(day));
}

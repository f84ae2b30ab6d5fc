import { MINUTE_MS } from '@/lib/base/durations';

/** A stored time as a `datetime-local` input shows it, in this browser's zone. */
export function toLocalInput(time: string | null): string {
  const date = new Date(time ?? NaN);
  if (Number.isNaN(date.getTime())) return '';
  return new Date(date.getTime() - date.getTimezoneOffset() * MINUTE_MS).toISOString().slice(0, 16);
}

/** A half-filled date must be refused, not taken for "no date", so the form holds this for it. */
export const INCOMPLETE_TIME = 'incomplete';

export function fromLocalInput(text: string): string | null {
  if (text === '') return null;
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? INCOMPLETE_TIME : date.toISOString();
}

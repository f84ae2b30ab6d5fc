const DAY_MS = 86_400_000;

/** As times are stored. */
export function daysBefore(now: number, days: number): string {
  return new Date(now - days * DAY_MS).toISOString();
}

import { z } from 'zod';
import { DAY_MS } from '@/lib/base/durations';

export const periodSchema = z.object({
  days: z.coerce
    .number()
    .int()
    .min(1)
    .max(731)
    .default(30)
    .describe('How many UTC days to cover, today included'),
});
export type Period = z.infer<typeof periodSchema>;

/** The period's days as 2030-01-31, oldest first. */
export function daysOf({ days }: Period, now: number): string[] {
  return Array.from({ length: days }, (_, index) =>
    new Date(now - (days - 1 - index) * DAY_MS).toISOString().slice(0, 10),
  );
}

import { isPermanentStatus, type Answer } from '@/lib/core/engine';

/** How long after a change no browser may keep the answer, so that undo reaches everyone. */
const UNDO_WINDOW_MS = 15 * 60_000;

let windowStart = { now: NaN, time: '' };

/** ISO times compare as text, which spares each request the parsing of a date. */
function startOfUndoWindow(now: number): string {
  if (windowStart.now !== now) {
    windowStart = { now, time: new Date(now - UNDO_WINDOW_MS).toISOString() };
  }
  return windowStart.time;
}

export function cacheControl(answer: Answer, maxSeconds: number, now: number): string {
  if (!isPermanentStatus(answer.status) || answer.conditional) return 'no-store';
  let seconds = Math.min(maxSeconds, Math.floor((answer.until - now) / 1000));
  for (const { updatedAt, endsAt } of answer.passed) {
    if (updatedAt > startOfUndoWindow(now)) return 'no-store';
    if (endsAt) seconds = Math.min(seconds, Math.floor((Date.parse(endsAt) - now) / 1000));
  }
  return seconds > 0 ? `public, max-age=${seconds}` : 'no-store';
}

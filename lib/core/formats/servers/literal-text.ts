import { STATUSES, type Status } from '@/lib/core/engine';
import { Unsupported } from '../common/unsupported';

/** A decoded path as a source, in which nothing reads as an escape, a query or a placeholder. */
export function literalSource(path: string): string {
  return path.replace(/[%?#{}]|\s$/g, encodeURIComponent);
}

export function statusOf(code: string | number): Status {
  const status = STATUSES.find((known) => known === Number(code));
  if (status !== undefined) return status;
  throw new Unsupported(`Waypost answers with ${STATUSES.join(', ')}, but not with ${code}.`);
}

/** The first lines that are neither empty nor comments, by which a format is recognised. */
export function meaningfulLines(start: string): string[] {
  return start
    .split(/\r\n?|\n/)
    .map((line) => line.trim().slice(0, 2000))
    .filter((line) => line !== '' && !line.startsWith('#'));
}

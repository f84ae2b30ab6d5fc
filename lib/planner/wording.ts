import type { Row, RowState } from './schema';

export const STATE_LABELS: Record<RowState, string> = {
  undecided: 'Needs a decision',
  matched: 'Matched',
  decided: 'Decided',
  redirected: 'Already redirected',
  unchanged: 'Unchanged',
};

export function outcomeOf({ state, decision }: Row): string {
  if (decision === 'gone') return 'Gone (410)';
  return decision === 'leave' ? 'Left out' : STATE_LABELS[state];
}

import type { Delivery, EventType } from '@/lib/features/webhooks/schema';

export const EVENT_WORDS: Record<EventType, { label: string; hint: string }> = {
  'change.made': {
    label: 'Changes',
    hint: 'One event for each line of the history, such as an edit, an import or an undo.',
  },
  'integrity.found': {
    label: 'New problems',
    hint: 'When redirects newly form a chain or a loop, lose their target, and the like.',
  },
};

export function describeAnswer({ status, answer, lastAttemptAt }: Delivery): string {
  if (lastAttemptAt === null) return 'No answer yet.';
  return status === null ? answer : `The receiver answered ${status}.`;
}

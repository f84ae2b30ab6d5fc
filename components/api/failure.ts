import { toast } from 'sonner';
import { errorMessage } from '@/components/ui/error-message';
import { LostAnswer } from './lost-answer';

/** The heading for a write that threw. `refused`, such as "Not saved", is used only if it is true. */
export function failureTitle(refused: string, error: unknown): string {
  if (!(error instanceof LostAnswer)) return refused;
  return error.change ? 'Saved' : 'The outcome is unknown';
}

/** Reports a write that threw. One that turns out to be saved gets its toast from `LostAnswers`. */
export function toastFailure(refused: string, error: unknown): void {
  if (error instanceof LostAnswer && error.change) return;
  const show = error instanceof LostAnswer ? toast.warning : toast.error;
  show(failureTitle(refused, error), { description: errorMessage(error), duration: 10_000 });
}

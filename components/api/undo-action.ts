import type { Action } from 'sonner';

/** A toast's Undo. It acts once, though it can still be clicked while the toast fades. */
export function undoAction(undo: Action['onClick']): Action {
  let isUsed = false;
  return {
    label: 'Undo',
    onClick(event) {
      // The second click of a double click may land on the toast that the first one caused.
      if (isUsed || event.detail > 1) return event.preventDefault();
      isUsed = true;
      undo(event);
    },
  };
}

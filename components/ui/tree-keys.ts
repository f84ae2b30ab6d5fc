import type { KeyboardEvent } from 'react';

const STOP = '[data-tree-stop]';

/** Up, Down, Home and End go from row to row. Right unfolds; Left folds, or goes to the parent. */
export function moveInTree(event: KeyboardEvent<HTMLElement>): void {
  const { target, currentTarget: tree, key } = event;
  if (!(target instanceof HTMLElement) || !target.matches(STOP)) return;
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const stops = [...tree.querySelectorAll<HTMLElement>(STOP)];
  const index = stops.indexOf(target);
  const item = target.closest('li');
  const fold = item?.querySelector<HTMLElement>(':scope > div > [data-tree-fold]');
  const isOpen = fold?.ariaExpanded === 'true';
  const parent = item?.parentElement?.closest('li')?.querySelector<HTMLElement>(STOP);
  const moves: Record<string, () => void> = {
    ArrowDown: () => stops[index + 1]?.focus(),
    ArrowUp: () => stops[index - 1]?.focus(),
    Home: () => stops[0]?.focus(),
    End: () => stops.at(-1)?.focus(),
    ArrowRight: () => (isOpen ? stops[index + 1]?.focus() : fold?.click()),
    ArrowLeft: () => (isOpen ? fold?.click() : parent?.focus()),
  };
  if (!moves[key]) return;
  event.preventDefault();
  moves[key]();
}

/** Lets Down lead from a search box into the tree below it. */
export function enterTree(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'ArrowDown' || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  event.currentTarget.querySelector<HTMLElement>(STOP)?.focus();
}

import type { RefObject } from 'react';
import { useHotkey } from '@/components/ui/use-hotkey';

/** `j` and `k` move the focus down and up the rows, and `x` selects the row that has it. */
export function useRowKeys(body: RefObject<HTMLTableSectionElement | null>): void {
  const rows = (): HTMLTableRowElement[] => [...(body.current?.rows ?? [])];
  const focused = (): number => rows().findIndex((row) => row.contains(document.activeElement));
  const focus = (index: number): void =>
    rows()[index]?.querySelector<HTMLElement>('[data-source] a')?.focus();

  useHotkey('j', () => focus(focused() + 1), { repeats: true });
  useHotkey('k', () => focus(focused() - 1), { repeats: true });
  useHotkey('x', () => rows()[focused()]?.querySelector('input')?.click());
}

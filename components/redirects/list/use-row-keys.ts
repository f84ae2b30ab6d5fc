import type { RefObject } from 'react';
import { useHotkey } from '@/components/ui/use-hotkey';

interface RowFocus {
  /** The index of the row that has the focus, or -1. */
  focused: () => number;
  focus: (index: number) => void;
}

/** `j` and `k` move the focus down and up the rows, and `x` selects the row that has it. */
export function useRowKeys(body: RefObject<HTMLTableSectionElement | null>): RowFocus {
  const rows = (): HTMLTableRowElement[] => [...(body.current?.rows ?? [])];
  const focused = (): number => rows().findIndex((row) => row.contains(document.activeElement));
  function focus(index: number): void {
    const row = rows()[index];
    (row?.querySelector<HTMLElement>('[data-source] a') ?? row)?.focus();
  }

  useHotkey('j', () => focus(focused() + 1), { repeats: true });
  useHotkey('k', () => focus(focused() - 1), { repeats: true });
  useHotkey('x', () => rows()[focused()]?.querySelector('input')?.click());
  return { focused, focus };
}

import { useEffect, useEffectEvent, useRef, type RefObject } from 'react';
import { useRowKeys } from '@/components/redirects/list/use-row-keys';
import { useHotkey } from '@/components/ui/use-hotkey';
import type { InboxTools } from './inbox-tools';
import { rowCommands, type RowCommands } from './row-commands';

export const ROW_KEYS = { accept: 'a', choose: 'r', gone: 'g', toggleIgnored: 'i' } as const;

/** Keys act on the row that has the focus. When that row goes, the next one takes the focus. */
export function useInboxKeys(
  body: RefObject<HTMLTableSectionElement | null>,
  tools: InboxTools,
  enabled: boolean,
): void {
  const { items } = tools.shown;
  const { focused, focus } = useRowKeys(body);
  const actedOn = useRef<{ index: number; id: string } | null>(null);

  function press(command: keyof RowCommands): void {
    const index = focused();
    const item = items[index];
    if (!item) return;
    actedOn.current = { index, id: item.id };
    rowCommands(item, tools)[command]();
  }
  useHotkey(ROW_KEYS.accept, () => press('accept'), { enabled });
  useHotkey(ROW_KEYS.choose, () => press('choose'), { enabled });
  useHotkey(ROW_KEYS.gone, () => press('gone'), { enabled });
  useHotkey(ROW_KEYS.toggleIgnored, () => press('toggleIgnored'), { enabled });

  const passFocusOn = useEffectEvent(() => {
    const last = actedOn.current;
    if (!last || items.some(({ id }) => id === last.id)) return;
    actedOn.current = null;
    if (document.activeElement === document.body) focus(Math.min(last.index, items.length - 1));
  });
  // Also once an action has ended: until then, its dialog holds the focus.
  const isIdle = tools.actions.pending === undefined;
  useEffect(() => {
    if (!isIdle) return;
    const timer = setTimeout(() => passFocusOn());
    return () => clearTimeout(timer);
  }, [items, isIdle]);
}

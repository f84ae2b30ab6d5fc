import { useEffect, useEffectEvent } from 'react';

const TAKES_TEXT = 'input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]';
const OVERLAY = '[role=dialog], [role=menu]';

/**
 * `key` is a KeyboardEvent's key, such as `c` or `Escape`, and rests while the editor types.
 * `mod+s` means Ctrl or ⌘ with it, and works in inputs too. Neither fires in a dialog or menu.
 */
export function useHotkey(
  key: string,
  onPress: () => void,
  { enabled = true, repeats = false }: { enabled?: boolean; repeats?: boolean } = {},
): void {
  const handle = useEffectEvent((event: KeyboardEvent) => {
    const hasModifier = event.ctrlKey || event.metaKey;
    if (`${hasModifier ? 'mod+' : ''}${event.key}` !== key) return;
    if (event.altKey || (event.repeat && !repeats) || event.isComposing || event.defaultPrevented)
      return;
    const isWithin = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (isWithin(OVERLAY) || (!hasModifier && isWithin(TAKES_TEXT))) return;
    event.preventDefault();
    onPress();
  });

  useEffect(() => {
    if (!enabled) return;
    window.addEventListener('keydown', handle);
    return () => window.removeEventListener('keydown', handle);
  }, [enabled]);
}

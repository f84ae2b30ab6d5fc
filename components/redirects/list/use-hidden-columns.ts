import { useMemo, useSyncExternalStore } from 'react';

const STORAGE_KEY = 'waypost-redirect-columns';
const HIDDEN_AT_FIRST = 'tags updatedAt updatedBy';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('storage', onChange);
  return () => window.removeEventListener('storage', onChange);
}

/** The ids of the columns that this person hides. A habit rather than a view, so not in the URL. */
export function useHiddenColumns(): [string[], (ids: string[]) => void] {
  const stored = useSyncExternalStore(
    subscribe,
    () => localStorage.getItem(STORAGE_KEY),
    () => null,
  );
  const ids = useMemo(() => (stored ?? HIDDEN_AT_FIRST).split(' ').filter(Boolean), [stored]);
  return [ids, store];
}

function store(ids: string[]): void {
  localStorage.setItem(STORAGE_KEY, ids.join(' '));
  // The browser tells only the other tabs.
  window.dispatchEvent(new StorageEvent('storage'));
}

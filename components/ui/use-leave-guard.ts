import { useEffect } from 'react';

const QUESTION = 'Leave this page? Your changes are not saved.';

interface HistoryMove extends Event {
  navigationType: string;
  destination: { url: string; sameDocument: boolean };
}

/**
 * Asks before a link, the Back button, a reload or closing the tab would lose a changed form.
 * `router.push` is not held up, so a form can move on after saving.
 */
export function useLeaveGuard(hasChanges: boolean): void {
  useEffect(() => {
    if (!hasChanges) return;
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    document.addEventListener('click', guardLink, { signal, capture: true });
    // Only browsers with the Navigation API let a page hold up the Back button.
    const { navigation } = window as { navigation?: EventTarget };
    navigation?.addEventListener('navigate', (event) => guardHistory(event as HistoryMove), {
      signal,
    });
    return () => listening.abort();
  }, [hasChanges]);
}

function guardLink(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a[href]') : null;
  if (!(link instanceof HTMLAnchorElement) || link.origin !== location.origin) return;
  const keepsThisPage =
    link.target === '_blank' ||
    link.hasAttribute('download') ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey;
  if (keepsThisPage || link.pathname === location.pathname || window.confirm(QUESTION)) return;
  event.preventDefault();
  event.stopPropagation();
}

function guardHistory(event: HistoryMove): void {
  if (event.navigationType !== 'traverse' || !event.cancelable || !event.destination.sameDocument)
    return;
  const isLeaving = new URL(event.destination.url).pathname !== location.pathname;
  if (isLeaving && !window.confirm(QUESTION)) event.preventDefault();
}

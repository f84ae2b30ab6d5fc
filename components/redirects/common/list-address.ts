'use client';

import { usePathname, useSearchParams } from 'next/navigation';
import { useEffect, useSyncExternalStore } from 'react';

const LIST_PATH = '/admin/redirects';
const STORAGE_KEY = 'waypost-list-query';

/** Notes the list's filters, order and page, for the screens that lead back to it. */
export function RememberListAddress(): null {
  const isOnList = usePathname() === LIST_PATH;
  const query = useSearchParams().toString();
  useEffect(() => {
    if (isOnList) sessionStorage.setItem(STORAGE_KEY, query);
  }, [isOnList, query]);
  return null;
}

/** The list as this tab last showed it. */
export function useListAddress(): string {
  const query = useSyncExternalStore(
    neverChanges,
    () => sessionStorage.getItem(STORAGE_KEY),
    () => null,
  );
  return query ? `${LIST_PATH}?${query}` : LIST_PATH;
}

function neverChanges(): () => void {
  return () => undefined;
}

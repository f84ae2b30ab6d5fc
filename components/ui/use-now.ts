import { useSyncExternalStore } from 'react';

const TICK_MS = 10_000;

function subscribe(onTick: () => void): () => void {
  const timer = setInterval(onTick, TICK_MS);
  return () => clearInterval(timer);
}

function currentTick(): number {
  return Math.floor(Date.now() / TICK_MS) * TICK_MS;
}

/** The time, to ten seconds. Null on the server and while hydrating, where clocks and zones differ. */
export function useNow(): number | null {
  return useSyncExternalStore(subscribe, currentTick, () => null);
}

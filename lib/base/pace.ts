const TURN_MS = 12;

/** Await the returned function in a long loop: it lets waiting requests through every few milliseconds. */
export function createPace(): () => Promise<void> | undefined {
  let turnStart = performance.now();
  return () => {
    if (performance.now() - turnStart < TURN_MS) return undefined;
    return new Promise((resolve) => {
      setTimeout(() => {
        turnStart = performance.now();
        resolve();
      });
    });
  };
}

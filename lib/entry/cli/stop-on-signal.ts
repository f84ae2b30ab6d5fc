/** On SIGTERM or Ctrl+C, lets `stop` finish and then exits. */
export function stopOnSignal(stop: () => Promise<void>): void {
  let stopping: Promise<never> | undefined;
  async function stopAndExit(): Promise<never> {
    try {
      await stop();
    } catch (error) {
      console.error('Could not stop cleanly:', error);
      process.exit(1);
    }
    process.exit(0);
  }
  // Ctrl+C arrives twice under npm: from the terminal, and passed on.
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => void (stopping ??= stopAndExit()));
  }

  // npx and `npm run` pass a signal only to their shell, which dies and leaves us behind.
  if (['npx', 'waypost'].includes(process.env.npm_lifecycle_event ?? '')) {
    const shell = process.ppid;
    setInterval(() => {
      if (process.ppid !== shell) stopping ??= stopAndExit();
    }, 250).unref();
  }
}

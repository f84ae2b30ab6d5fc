import { readConfig } from '@/lib/instance/config';

export async function start(root: string, { dev }: { dev: boolean }): Promise<void> {
  // React picks its build by NODE_ENV as it loads, so the server is imported after this.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  const { startServer } = await import('@/lib/server/start-server');
  const server = await startServer(readConfig(root, process.env), { dev });

  let stopping: Promise<never> | undefined;
  async function stop(): Promise<never> {
    try {
      await server.stop();
    } catch (error) {
      console.error('Could not stop cleanly:', error);
      process.exit(1);
    }
    process.exit(0);
  }
  // Ctrl+C arrives twice under npm: from the terminal, and passed on.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void (stopping ??= stop()));
  if (server.setUpUrl) {
    console.log(`Create the first administrator at this one-time link:\n\n  ${server.setUpUrl}\n`);
  }
  console.log(`Waypost is ready at ${server.url}/admin`);
}

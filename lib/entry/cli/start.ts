import { readConfig } from '@/lib/platform/config/config';
import { stopOnSignal } from './stop-on-signal';

export async function start(root: string, { dev }: { dev: boolean }): Promise<void> {
  // React picks its build by NODE_ENV as it loads, so the server is imported after this.
  Object.assign(process.env, {
    NODE_ENV: dev ? 'development' : 'production',
    NEXT_TELEMETRY_DISABLED: '1',
  });
  const { startServer } = await import('@/lib/entry/app-server/start-server');
  const server = await startServer(readConfig(root, process.env), { dev });
  stopOnSignal(server.stop);
  if (server.setUpUrl) {
    console.log(`Create the first administrator at this one-time link:\n\n  ${server.setUpUrl}\n`);
  }
  console.log(`Waypost is ready at ${server.url}/admin`);
}

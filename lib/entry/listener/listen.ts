import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WaypostError } from '@/lib/base/errors';

/** How long requests under way may take to finish once a server is told to stop. */
const DRAIN_MS = 10_000;

/** Gives the address at which this machine reaches the server. */
export async function listen(
  server: Server,
  { host, port }: { host: string; port: number },
): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'another program uses that port' : message;
    throw new WaypostError('conflict', `Cannot listen on ${host}:${port}: ${cause}.`);
  }
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`;
}

/** Takes no new connections, and waits a bounded time for the answers under way. */
export async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  // A kept-alive connection turns idle only when its answer is out.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await closed;
  clearTimeout(deadline);
  clearInterval(sweep);
}

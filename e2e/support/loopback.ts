import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A server on a free loopback port, to play another site. Give it a `request` listener. */
export async function listenOnLoopback(): Promise<{ http: Server; url: string; close(): void }> {
  const http = createServer();
  await once(http.listen(0, '127.0.0.1'), 'listening');
  return {
    http,
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}`,
    close: () => http.close().closeAllConnections(),
  };
}

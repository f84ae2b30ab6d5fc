import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface LoopbackSite {
  url: string;
  port: number;
  received: Received[];
  /** Those that sent nothing count too. */
  connections: number;
}

/** A real server that plays another site, until the test ends. */
export async function openLoopbackSite(
  answer: (response: ServerResponse, request: Received) => unknown,
  { address = '127.0.0.1', port = 0 }: { address?: `127.0.0.${number}`; port?: number } = {},
): Promise<LoopbackSite> {
  const server = createServer();
  await once(server.listen(port, address), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const bound = (server.address() as AddressInfo).port;
  const site: LoopbackSite = {
    url: `http://${address}:${bound}`,
    port: bound,
    received: [],
    connections: 0,
  };
  server.on('connection', () => (site.connections += 1));
  server.on('request', (request, response) => {
    void text(request).then((body) => {
      const received = { path: request.url ?? '', headers: request.headers, body };
      site.received.push(received);
      answer(response, received);
    });
  });
  return site;
}

import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import next from 'next';
import { prepareFirstRun } from '@/lib/access/first-run';
import { WaypostError } from '@/lib/errors';
import type { Config } from '@/lib/instance/config';
import { shareInstance } from '@/lib/instance/instance';
import { openInstance } from '@/lib/instance/open-instance';
import { stampRequest } from './stamp-request';

/** How long requests under way may take to finish once the server is told to stop. */
const DRAIN_MS = 10_000;

export interface RunningServer {
  url: string;
  /** Where to create the first administrator, if there is no user yet. */
  setUpUrl: string | null;
  stop(): Promise<void>;
}

/**
 * Next.js inside a server of our own, which `next start` cannot stand in for: this one knows the
 * visitor's real address, listens only once the rules are loaded, and stores hits before it exits.
 */
export async function startServer(
  config: Config,
  { dev }: { dev: boolean },
): Promise<RunningServer> {
  const instance = await openInstance(config);
  shareInstance(instance);
  const setUpToken = await prepareFirstRun(instance);

  const server = createServer();
  // Next.js only compares addresses with this origin. No target can be mistaken for it.
  const app = next({
    dev,
    dir: config.root,
    httpServer: server,
    hostname: 'waypost.invalid',
    port: 1,
  });
  await app.prepare();
  server.on('request', stamping(app.getRequestHandler(), config.trustProxy));
  const url = await listen(server, config);

  return {
    url,
    setUpUrl: setUpToken && `${url}/admin/set-up?token=${setUpToken}`,
    async stop() {
      const closed = once(server.close(), 'close');
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      // A kept-alive connection turns idle only when its answer is out.
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      await closed;
      clearTimeout(deadline);
      clearInterval(sweep);
      await instance.close();
    },
  };
}

function stamping(handle: RequestListener, trustProxy: boolean): RequestListener {
  return (request, response) => {
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { 'content-type': 'text/plain' }).end(`${text}\n`);
    // The Fetch API, which Next.js builds on, throws on this method.
    if (request.method === 'TRACE') refuse(405, 'TRACE is not supported.');
    else if (stampRequest(request, trustProxy)) handle(request, response);
    else refuse(400, 'The host or path is not valid.');
  };
}

async function listen(server: Server, { host, port }: Config): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'another program uses that port' : message;
    throw new WaypostError(
      'conflict',
      `Cannot listen on ${host}:${port}: ${cause}. Set PORT or WAYPOST_HOST.`,
    );
  }
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host;
  return `http://${name.includes(':') ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`;
}

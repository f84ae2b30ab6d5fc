import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import path from 'node:path';
import next from 'next';
import { shareInstance } from '@/lib/changes/context/instance';
import { openInstance } from '@/lib/entry/boot/open-instance';
import { inRuns } from '@/lib/entry/listener/in-runs';
import { drain, listen } from '@/lib/entry/listener/listen';
import { refuseUnreadable } from '@/lib/entry/listener/refuse-unreadable';
import { prepareFirstRun } from '@/lib/features/access/first-run';
import type { Config } from '@/lib/platform/config/config';
import { stampRequest } from './stamp-request';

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

  if (!dev) await adoptBuiltConfig(config.root);
  const server = createServer().on('clientError', refuseUnreadable);
  // Next.js only compares addresses with this origin. No target can be mistaken for it.
  const app = next({
    dev,
    dir: config.root,
    httpServer: server,
    hostname: 'waypost.invalid',
    port: 1,
  });
  await app.prepare();
  server.on('request', stamping(inRuns(app.getRequestHandler()), config.trustProxy));
  const url = await listen(server, config);
  for (const host of ownHostsOf(url)) instance.ownHosts.add(host);

  return {
    url,
    setUpUrl: setUpToken && `${url}/admin/set-up?token=${setUpToken}`,
    async stop() {
      await drain(server);
      await instance.close();
    },
  };
}

function ownHostsOf(url: string): string[] {
  const { host, hostname } = new URL(url);
  const names = ['localhost', '127.0.0.1'];
  return names.includes(hostname) ? names.map((name) => host.replace(hostname, name)) : [host];
}

/**
 * Hands Next.js the configuration that its build recorded, as its own standalone server does. An
 * installed package then needs neither next.config.ts nor a compiler for it.
 */
async function adoptBuiltConfig(root: string): Promise<void> {
  const text = await readFile(path.join(root, '.next/required-server-files.json'), 'utf8');
  const { config } = JSON.parse(text) as { config: unknown };
  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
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

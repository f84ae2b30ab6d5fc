import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { ServingHooks } from '@/lib/core/runtime/hooks';
import { readNodeRequest, sendReply, type Visit } from '@/lib/core/runtime/node-request';
import type { Remote } from '@/lib/core/runtime/remote';
import { serve, type Reply } from '@/lib/core/runtime/serve';
import { STATUS_PAGE_TYPE, statusPage } from '@/lib/core/runtime/status-page';
import { inRuns } from '@/lib/entry/listener/in-runs';
import { refuseUnreadable } from '@/lib/entry/listener/refuse-unreadable';
import { refuseUpgrade } from './headers';
import type { Metrics } from './metrics';
import type { Upstream } from './upstream';
import { VisitorRequest } from './visitor-request';

interface Parts {
  remote: Remote;
  hooks: ServingHooks;
  upstream: Upstream | undefined;
  metrics: Metrics;
  trustProxy: boolean;
}

/** The server that visitors reach. */
export function createGatewayServer(parts: Parts): Server {
  const { remote, hooks, upstream, metrics, trustProxy } = parts;
  const send = inRuns(sendReply);

  function read(request: IncomingMessage): Visit | null {
    const visit = readNodeRequest(request, trustProxy);
    if (!visit) metrics.requests.refused += 1;
    return visit;
  }

  /** Null where the request is the upstream's to answer. */
  function answer(visit: Visit): Reply | null {
    const reply = serve({ live: remote.live, hits: remote.hits, hooks }, visit, Date.now());
    metrics.requests[reply ? 'answered' : upstream ? 'forwarded' : 'unmatched'] += 1;
    if (reply || upstream) return reply;
    // Without the rules, a 404 could tell search engines to drop an address that redirects.
    const status = remote.isLoaded ? 404 : 503;
    noteAnswer(remote, visit, status);
    return { status, headers: { 'content-type': STATUS_PAGE_TYPE }, body: statusPage(status) };
  }

  const server = createServer<typeof IncomingMessage>(
    { IncomingMessage: VisitorRequest },
    (request, response) => {
      const visit = read(request);
      if (!visit) return void response.writeHead(400).end('The host or path is not valid.\n');
      const reply = answer(visit);
      if (reply) send(response, reply, visit);
      else upstream?.forward(request, response, visit);
    },
  );
  // Longer than the minute for which load balancers keep a connection.
  server.keepAliveTimeout = 65_000;
  server.on('clientError', refuseUnreadable);

  // Browsers follow no redirect on a WebSocket, so rules are not asked.
  return server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const visit = read(request);
    if (!visit || !upstream) return refuseUpgrade(socket, visit ? 404 : 400);
    metrics.requests.forwarded += 1;
    upstream.tunnel(request, socket, head, visit);
  });
}

export function noteAnswer({ notFound }: Remote, visit: Visit, status: number): void {
  if (status === 404) notFound.count(visit, Date.now());
}

import http, {
  type ClientRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import type { Visit } from '@/lib/core/runtime/node-request';
import { endToEnd, refuseUpgrade, writeHead } from './headers';

/** Shorter than the five seconds after which Node.js and Apache close an idle connection. */
const IDLE_MS = 4000;

export interface UpstreamListener {
  onAnswer(visit: Visit, status: number): void;
  onFailure(error: Error): void;
}

/** The site behind the gateway. Bodies are streamed both ways. */
export class Upstream {
  private readonly url: URL;
  private readonly agent: http.Agent;
  private readonly tunnels = new Set<Duplex>();
  private isStopping = false;

  constructor(
    url: string,
    /** The longest that the site may stay silent. */
    private readonly timeoutMs: number,
    private readonly listener: UpstreamListener,
  ) {
    this.url = new URL(url);
    this.agent = new (this.url.protocol === 'https:' ? https : http).Agent({
      keepAlive: true,
      timeout: IDLE_MS,
    });
  }

  forward(request: IncomingMessage, response: ServerResponse, visit: Visit): void {
    const outgoing = this.open(visit, endToEnd(request.headers));
    let received: IncomingMessage | undefined;
    const fail = (error: Error): void => {
      this.listener.onFailure(error);
      response.writeHead(502, {
        'content-type': 'text/plain',
        'cache-control': 'no-store',
        connection: 'close',
      });
      response.end(badGateway(error));
    };
    outgoing.on('response', (answer) => {
      const { statusCode = 502 } = answer;
      // Node.js frames the body anew, as the visitor's version of HTTP needs.
      const { 'transfer-encoding': framing, ...headers } = endToEnd(answer.headers);
      if (statusCode < 200)
        return void outgoing.destroy(new Error(`It answered with status ${statusCode}.`));
      received = answer;
      this.listener.onAnswer(visit, statusCode);
      response.writeHead(statusCode, headers);
      // A stream of events may not have a first one yet. `flushHeaders` would garble non-ASCII.
      if (framing) response.write(Buffer.alloc(0));
      pipeline(answer, response, () => undefined);
    });
    outgoing.on('upgrade', (_, site) => {
      site.destroy();
      fail(new Error('It switched protocols unasked.'));
    });
    outgoing.on('error', (error: NodeJS.ErrnoException) => {
      // A site may hang up on an upload once it has given its whole answer.
      if (received?.complete) return;
      if (response.headersSent || response.destroyed) return void response.destroy();
      const wasStale = outgoing.reusedSocket && ['ECONNRESET', 'EPIPE'].includes(error.code ?? '');
      if (wasStale && isRepeatable(request)) this.forward(request, response, visit);
      else fail(error);
    });
    response.on('close', () => {
      if (response.writableFinished && outgoing.writableEnded) return;
      outgoing.destroy();
      // The rest of an upload would stand in the way of the connection's next request.
      request.unpipe(outgoing).resume();
    });
    if (isRepeatable(request)) outgoing.end();
    else request.pipe(outgoing);
  }

  /** Joins a WebSocket to the site. */
  tunnel(request: IncomingMessage, socket: Duplex, head: Buffer, visit: Visit): void {
    if (this.isStopping) return refuseUpgrade(socket, 503);
    const upgrade = { connection: 'upgrade', upgrade: request.headers.upgrade };
    const outgoing = this.open(visit, { ...endToEnd(request.headers), ...upgrade });
    this.tunnels.add(socket);
    socket.on('close', () => {
      this.tunnels.delete(socket);
      outgoing.destroy();
    });
    outgoing.on('upgrade', (answer, site, siteHead) => {
      // An open WebSocket may rightly be silent for hours.
      site.setTimeout(0);
      writeHead(socket, 101, answer.headers);
      socket.write(siteHead);
      site.write(head);
      pipeline(socket, site, socket, () => undefined);
    });
    outgoing.on('response', (answer) => {
      const { 'transfer-encoding': _, ...headers } = endToEnd(answer.headers);
      writeHead(socket, answer.statusCode ?? 502, { ...headers, connection: 'close' });
      pipeline(answer, socket, () => socket.destroy());
    });
    outgoing.on('error', (error) => {
      if (socket.destroyed) return;
      this.listener.onFailure(error);
      refuseUpgrade(socket, 502, badGateway(error));
    });
    outgoing.end();
  }

  /** They would never end by themselves; their clients connect again. */
  closeTunnels(): void {
    this.isStopping = true;
    for (const socket of this.tunnels) socket.destroy();
  }

  private open({ origin, path, method, ip }: Visit, given: IncomingHttpHeaders): ClientRequest {
    const [scheme, host] = origin.split('://');
    const { forwarded, ...headers } = given;
    const { hostname, protocol } = this.url;
    const outgoing = (protocol === 'https:' ? https : http).request(this.url, {
      agent: this.agent,
      method,
      path,
      // The certificate is the upstream's own, whatever host the visitor named.
      servername: isIP(hostname.replace(/^\[|\]$/g, '')) ? '' : hostname,
      headers: {
        ...headers,
        host,
        'x-forwarded-host': host,
        'x-forwarded-proto': scheme,
        'x-forwarded-for': ip ?? '',
      },
      timeout: this.timeoutMs,
    });
    return outgoing.on('timeout', () =>
      outgoing.destroy(Object.assign(new Error('It stayed silent.'), { code: 'ETIMEDOUT' })),
    );
  }
}

/** Whether sending it a second time can do no harm, and needs no body that is already spent. */
function isRepeatable({ method = '', headers }: IncomingMessage): boolean {
  const hasBody = Number(headers['content-length']) > 0 || 'transfer-encoding' in headers;
  return ['GET', 'HEAD', 'OPTIONS'].includes(method) && !hasBody;
}

function badGateway({ code }: NodeJS.ErrnoException): string {
  const cause = code === 'ETIMEDOUT' ? 'took too long to answer' : 'could not be reached';
  return `502 Bad Gateway: the site behind this gateway ${cause}.\n`;
}

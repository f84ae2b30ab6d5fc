import http, {
  type ClientRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import type { Visit } from '@/lib/serving/node-request';

/** These describe one connection, so they are not passed on to the next. */
const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-connection',
  'te',
  'trailer',
  'upgrade',
  'proxy-authorization',
];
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
    outgoing.on('response', (answer) => {
      const { statusCode = 502 } = answer;
      // Node.js frames the body anew, as the visitor's version of HTTP needs.
      const { 'transfer-encoding': framing, ...headers } = endToEnd(answer.headers);
      if (statusCode < 200)
        return void outgoing.destroy(new Error(`It answered with status ${statusCode}.`));
      this.listener.onAnswer(visit, statusCode);
      response.writeHead(statusCode, headers);
      // A stream of events may not have a first one yet.
      if (framing) response.flushHeaders();
      pipeline(answer, response, () => undefined);
    });
    outgoing.on('error', (error) => {
      if (response.headersSent || response.destroyed) return void response.destroy();
      this.listener.onFailure(error);
      response.writeHead(502, {
        'content-type': 'text/plain',
        'cache-control': 'no-store',
        connection: 'close',
      });
      response.end(badGateway(error));
    });
    response.on('close', () => response.writableFinished || outgoing.destroy());
    request.pipe(outgoing);
  }

  /** Joins a WebSocket, or any other upgraded connection, to the site. */
  tunnel(request: IncomingMessage, socket: Duplex, head: Buffer, visit: Visit): void {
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
      socket.write(headText(101, answer.headers));
      socket.write(siteHead);
      site.write(head);
      pipeline(socket, site, socket, () => undefined);
    });
    outgoing.on('response', (answer) => {
      const { 'transfer-encoding': _, ...headers } = endToEnd(answer.headers);
      socket.write(headText(answer.statusCode ?? 502, { ...headers, connection: 'close' }));
      pipeline(answer, socket, () => socket.destroy());
    });
    outgoing.on('error', (error) => {
      if (socket.destroyed) return;
      this.listener.onFailure(error);
      socket.end(headText(502, { connection: 'close' }) + badGateway(error));
    });
    outgoing.end();
  }

  /** They would never end by themselves; their clients connect again. */
  closeTunnels(): void {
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

export function headText(status: number, headers: IncomingHttpHeaders): string {
  const lines = Object.entries(headers).flatMap(([name, values = []]) =>
    [values].flat().map((value) => `${name}: ${value}\r\n`),
  );
  return `HTTP/1.1 ${status} ${http.STATUS_CODES[status] ?? ''}\r\n${lines.join('')}\r\n`;
}

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  // Whatever `Connection` names goes too, except what frames the body.
  const named = (headers.connection ?? '').toLowerCase().split(/\s*,\s*/);
  const dropped = [
    ...HOP_BY_HOP,
    ...named.filter((name) => !/^(content-length|transfer-encoding)$/.test(name)),
  ];
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !dropped.includes(name)));
}

function badGateway({ code }: NodeJS.ErrnoException): string {
  const cause = code === 'ETIMEDOUT' ? 'took too long to answer' : 'could not be reached';
  return `502 Bad Gateway: the site behind this gateway ${cause}.\n`;
}

import { STATUS_CODES, type IncomingHttpHeaders } from 'node:http';
import type { Duplex } from 'node:stream';

/** These describe one connection, so they are not passed on to the next. */
const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-connection',
  'te',
  'trailer',
  'upgrade',
  'proxy-authorization',
  // Node.js has already told the visitor to continue.
  'expect',
];

export function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  // Whatever `Connection` names goes too, except what frames the body.
  const named = (headers.connection ?? '').toLowerCase().split(/\s*,\s*/);
  const dropped = [...HOP_BY_HOP, ...named.filter((name) => name !== 'transfer-encoding')];
  // The length goes last: after it, Node.js garbles or throws on a file name that is not ASCII.
  const { 'content-length': length, ...others } = headers;
  const kept = Object.fromEntries(
    Object.entries(others).filter(([name]) => !dropped.includes(name)),
  );
  return length === undefined ? kept : { ...kept, 'content-length': length };
}

/** For a socket that Node.js has handed over. It reads headers as Latin-1, so they go back as that. */
export function writeHead(socket: Duplex, status: number, headers: IncomingHttpHeaders): void {
  const lines = Object.entries(headers).flatMap(([name, values = []]) =>
    [values].flat().map((value) => `${name}: ${value}\r\n`),
  );
  socket.write(
    `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\n${lines.join('')}\r\n`,
    'latin1',
  );
}

/** Does not wait for the client to hang up: nothing else would ever close such a socket. */
export function refuseUpgrade(socket: Duplex, status: number, body = ''): void {
  writeHead(socket, status, { connection: 'close' });
  socket.end(body, () => socket.destroy());
}

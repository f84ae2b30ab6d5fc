import { STATUS_CODES, maxHeaderSize, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

const REFUSALS: Record<string, [status: number, text: string]> = {
  HPE_HEADER_OVERFLOW: [
    431,
    `The address and the headers are over the limit of ${Math.floor(maxHeaderSize / 1024)} kB. Shorten the address, or clear this site's cookies.`,
  ],
  ERR_HTTP_REQUEST_TIMEOUT: [408, 'The request took too long to arrive. Try again.'],
};

/** For a server's `clientError`, which Node.js would answer with a status and no explanation. */
export function refuseUnreadable({ code = '' }: NodeJS.ErrnoException, socket: Duplex): void {
  const [status, text] = REFUSALS[code] ?? [400, 'The request is not valid HTTP.'];
  // Node.js looks at the same property, so as not to write into an answer that has begun.
  const { _httpMessage: underWay } = socket as { _httpMessage?: ServerResponse };
  if (socket.writable && !underWay?.headersSent) {
    const headers = `connection: close\r\ncontent-type: text/plain\r\ncontent-length: ${text.length + 1}`;
    socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${text}\n`);
  }
  socket.destroy();
}

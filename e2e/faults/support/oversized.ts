import { Agent, request } from 'node:http';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { API_TOKEN, type TestServer } from '../../support/server';

export const MEGABYTE = 1024 * 1024;
const CHUNK = Buffer.alloc(64 * 1024, '/a,/b\n');

/** On a new connection: a kept one may time out while a large body is being made. */
function open(server: TestServer, route: string, headers: object = {}) {
  const [method, path] = route.split(' ');
  const upload = request(server.url + path, {
    method,
    agent: new Agent({ keepAlive: true }),
    headers: { authorization: `Bearer ${API_TOKEN}`, ...headers },
  });
  const answer = new Promise<{ status: number; body: unknown }>((resolve, reject) => {
    upload.on('error', reject).on('response', (response) => {
      upload.removeAllListeners('drain');
      json(response).then((body) => resolve({ status: response.statusCode!, body }), reject);
    });
  });
  return { upload, answer: answer.finally(() => upload.destroy()) };
}

/** As JSON, unless it is text, bytes or a form. */
export async function sendWhole(server: TestServer, route: string, body: unknown) {
  const isRaw = typeof body === 'string' || body instanceof Uint8Array || body instanceof FormData;
  const encoded = new Response(isRaw ? (body as BodyInit) : JSON.stringify(body));
  const bytes = Buffer.from(await encoded.arrayBuffer());
  const { upload, answer } = open(server, route, Object.fromEntries(encoded.headers));
  upload.end(bytes);
  return answer;
}

/**
 * Sends a body that never ends, so any answer has come before the whole of it was read. One of a
 * `declared` length stops after its first bytes; any other flows until the answer is there.
 */
export function sendUnfinished(server: TestServer, route: string, type: string, declared?: number) {
  const length = declared === undefined ? {} : { 'content-length': declared };
  const { upload, answer } = open(server, route, { 'content-type': type, ...length });
  if (declared === undefined) upload.on('drain', () => upload.write(CHUNK));
  upload.write(CHUNK);
  return answer;
}

/** A small gzip file that unpacks to this line, again and again. */
export function gzipOf(line: string, megabytes: number): Buffer {
  const member = gzipSync(line.repeat(MEGABYTE / line.length));
  return Buffer.concat(Array<Buffer>(megabytes).fill(member));
}

/** After its first megabyte it has only long, blank lines, which are quick to pass over. */
export function accessLogThatUnpacksTo(megabytes: number): Buffer {
  const line = '192.0.2.1 - - [31/Jan/2030:12:00:00 +0000] "GET /a HTTP/1.1" 404 0 "-" "Firefox"\n';
  return Buffer.concat([gzipOf(line, 1), gzipOf('\n'.padStart(4096), megabytes - 1)]);
}

/** Only the archive's directory names this size, which is all that a reader should go by. */
export function workbookThatUnpacksTo(megabytes: number): Buffer {
  const zip = Buffer.from(zipSync({ 'xl/workbook.xml': strToU8('<workbook/>') }));
  const SIZE_IN_ENTRY = 24;
  zip.writeUInt32LE(megabytes * MEGABYTE, zip.indexOf('PK\x01\x02') + SIZE_IN_ENTRY);
  return zip;
}

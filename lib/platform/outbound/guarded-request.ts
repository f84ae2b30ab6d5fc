import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import { Client } from 'undici';
import { literalAddress, mayConnect } from './addresses';
import { describeFailure, describeRefusal } from './describe-failure';

export interface Guard {
  /** Addresses and CIDR ranges that may be reached although they are not public. */
  allowed: readonly string[];
  /** Gives a name's addresses. The system's resolver unless given. */
  resolve?(hostname: string): Promise<string[]>;
}

export interface OutboundRequest {
  url: string;
  /** Makes it a POST, which follows no redirect. */
  body?: string;
  headers?: Record<string, string>;
  /** For all of it: DNS, redirects and reading. */
  timeoutMs: number;
  /** How much of the answer's body to read. None unless given. */
  maxBytes?: number;
  /** Aborting it throws, since that says nothing about the other server. */
  signal?: AbortSignal;
}

export type Answer = { status: number; text: string } | { status: null; failure: string };

const MAX_REDIRECTS = 5;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

/** The one way in which Waypost requests an address that a user gave it. */
export async function guardedRequest(guard: Guard, request: OutboundRequest): Promise<Answer> {
  request.signal?.throwIfAborted();
  const ending = new AbortController();
  const end = (): void => ending.abort();
  const timer = setTimeout(end, request.timeoutMs);
  request.signal?.addEventListener('abort', end);
  try {
    return await follow(guard, request, ending.signal);
  } catch (error) {
    request.signal?.throwIfAborted();
    const failure = ending.signal.aborted
      ? `No answer within ${request.timeoutMs / 1000} seconds.`
      : describeFailure(error);
    return { status: null, failure };
  } finally {
    clearTimeout(timer);
    request.signal?.removeEventListener('abort', end);
  }
}

async function follow(
  guard: Guard,
  request: OutboundRequest,
  signal: AbortSignal,
): Promise<Answer> {
  let url = new URL(request.url);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!/^https?:$/.test(url.protocol)) throw new Error('It leads to something other than HTTP.');
    const addresses = await unlessAborted(permittedAddresses(guard, url), signal);
    const { status, text, location } = await exchange(url, addresses, request, signal);
    const leadsOn = REDIRECT_STATUSES.includes(status) && request.body === undefined;
    if (!leadsOn || typeof location !== 'string') return { status, text };
    // Headers arrive as Latin-1, but browsers read a raw Location as UTF-8.
    url = new URL(Buffer.from(location, 'latin1').toString(), url);
  }
  throw new Error(`It redirects more than ${MAX_REDIRECTS} times.`);
}

async function permittedAddresses(guard: Guard, url: URL): Promise<string[]> {
  const literal = literalAddress(url);
  const found = literal ? [literal] : await (guard.resolve ?? askSystem)(url.hostname);
  const permitted = found.filter((address) => mayConnect(address, guard.allowed));
  if (permitted.length === 0) throw new Error(describeRefusal(url.hostname));
  return permitted;
}

async function askSystem(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

async function exchange(
  url: URL,
  addresses: string[],
  { body, headers, maxBytes = 0 }: OutboundRequest,
  signal: AbortSignal,
): Promise<{ status: number; text: string; location: unknown }> {
  // The socket gets the addresses that were checked. A second look-up might give others.
  const pinned: LookupFunction = (_hostname, _options, done) => {
    const entries = addresses.map((address) => ({ address, family: isIP(address) }));
    setImmediate(done, null, entries);
  };
  const client = new Client(url.origin, {
    autoSelectFamily: true,
    connect: { lookup: pinned, signal },
  });
  try {
    const sending = client.request({
      method: body === undefined ? 'GET' : 'POST',
      path: url.pathname + url.search,
      headers: { 'user-agent': 'Waypost', ...headers },
      body,
      signal,
    });
    const response = await unlessAborted(sending, signal);
    // Hanging up on a body that is still arriving raises an error there.
    response.body.on('error', () => undefined);
    const text = maxBytes > 0 ? await readStart(response.body, maxBytes) : '';
    return { status: response.statusCode, text, location: response.headers.location };
  } finally {
    await client.destroy();
  }
}

async function readStart(body: AsyncIterable<Buffer>, maxBytes: number): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of body) {
      start = Buffer.concat([start, chunk]);
      if (start.length >= maxBytes) break;
    }
  } catch {
    // The status is the answer, and it stands although the body broke off.
  }
  return start.subarray(0, maxBytes).toString();
}

function unlessAborted<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(new Error('Aborted'));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

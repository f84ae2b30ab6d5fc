import { pipeline, type Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { request, type Dispatcher } from 'undici';
import { WaypostError } from '@/lib/base/errors';
import type { ErrorBody } from '@/lib/entry/http/error-response';

/** What every command over the API takes. */
export interface ApiFlags {
  server?: string;
  timeout: number;
  json?: boolean;
}

type Query = Record<string, string | number | boolean | undefined>;

interface Call {
  query?: Query;
  body?: string | Readable;
}

/** The server's API. Whatever goes wrong on the way arrives as a `WaypostError`. */
export class ApiClient {
  private readonly server: string;
  private readonly token: string;
  private readonly timeoutMs: number;

  constructor({ server, timeout }: ApiFlags) {
    const url = URL.parse(server ?? '');
    if (!url || !/^https?:$/.test(url.protocol)) {
      throw new WaypostError(
        'invalid',
        'Name the server with --server or WAYPOST_URL, as in http://127.0.0.1:3000.',
      );
    }
    this.server = url.origin + url.pathname.replace(/\/$/, '');
    this.token = process.env.WAYPOST_API_TOKEN?.trim() ?? '';
    if (!/^[ -~]+$/.test(this.token)) {
      throw new WaypostError('invalid', 'Set WAYPOST_API_TOKEN to a token. Make one under Access.');
    }
    this.timeoutMs = timeout * 1000;
  }

  async get<Result>(route: string, query: Query): Promise<Result> {
    return this.parse(await text(this.stream('GET', route, { query })));
  }

  async post<Result>(route: string, body: object): Promise<Result> {
    return this.parse(await text(this.stream('POST', route, { body: JSON.stringify(body) })));
  }

  /** The body of a successful answer, as it arrives. */
  async *stream(method: 'GET' | 'POST', route: string, call: Call = {}): AsyncGenerator<Buffer> {
    const response = await this.send(method, route, call);
    const isCompressed = response.headers['content-encoding'] === 'gzip';
    const body = isCompressed ? pipeline(response.body, createGunzip(), () => {}) : response.body;
    const isPage = String(response.headers['content-type']).startsWith('text/html');
    if (response.statusCode >= 300 || isPage) {
      throw this.refusal(response, await text(body).catch(() => ''));
    }
    try {
      yield* body;
    } catch (error) {
      throw this.brokeOff(error);
    }
  }

  parse<Result>(json: string): Result {
    try {
      return JSON.parse(json) as Result;
    } catch {
      throw new WaypostError('invalid', `${this.server} does not answer as a Waypost server does.`);
    }
  }

  brokeOff(cause: unknown): WaypostError {
    return new WaypostError(
      'unavailable',
      `The answer from ${this.server} broke off (${reasonOf(cause)}). If this was a change, History shows whether it was made.`,
    );
  }

  private async send(
    method: 'GET' | 'POST',
    route: string,
    { query = {}, body }: Call,
  ): Promise<Dispatcher.ResponseData> {
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    try {
      return await request(`${this.server}/api/v1${route}`, {
        method,
        query: Object.fromEntries(given),
        body,
        headers: {
          authorization: `Bearer ${this.token}`,
          'accept-encoding': 'gzip',
          'content-type':
            typeof body === 'string' ? 'application/json' : 'application/octet-stream',
        },
        headersTimeout: this.timeoutMs,
        bodyTimeout: this.timeoutMs,
      });
    } catch (error) {
      throw new WaypostError(
        'unavailable',
        `No answer from ${this.server} (${reasonOf(error)}). Is Waypost running there?`,
      );
    }
  }

  private refusal({ statusCode, headers }: Dispatcher.ResponseData, body: string): WaypostError {
    if (body.startsWith('{"error":{"code":')) {
      const { code, message } = this.parse<ErrorBody>(body).error;
      const advice = code === 'unauthenticated' ? ' Check WAYPOST_API_TOKEN.' : '';
      return new WaypostError(code, message + advice);
    }
    const answer = `${this.server} answers ${statusCode}`;
    if (statusCode >= 500) {
      return new WaypostError('unavailable', `${answer}. Is Waypost running behind it?`);
    }
    if (statusCode === 413) {
      return new WaypostError('too_large', `${answer}. Let the proxy take larger uploads.`);
    }
    // A redirect is not followed, since it would take the token along.
    const how = headers.location ? `sending us to ${headers.location}` : 'but not as Waypost does';
    return new WaypostError('invalid', `${answer}, ${how}. Check --server or WAYPOST_URL.`);
  }
}

function reasonOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return message || String(code);
}

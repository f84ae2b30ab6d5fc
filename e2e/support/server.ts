import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request, type IncomingHttpHeaders } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';

const COMMAND = path.resolve(import.meta.dirname, '../../dist/waypost.mjs');

export const API_TOKEN = 'a-token-for-the-tests-0123456789abcdef';
export const ADMIN = { email: 'admin@example.com', password: 'a password for the tests' };

interface ApiOptions {
  /** Sent as JSON, unless it is text or bytes. */
  body?: unknown;
  token?: string | null;
}

/** The production build in a process of its own, on a free loopback port and a new data folder. */
export class TestServer {
  readonly dataDir = mkdtempSync(path.join(tmpdir(), 'waypost-e2e-'));
  url = '';
  /** All that the server has printed since it last started. */
  output = '';
  private process: ChildProcess | undefined;

  /** An empty value unsets a variable. */
  constructor(private readonly environment: Record<string, string> = {}) {}

  /** After a stop, it starts again on the same port and data. */
  async start(): Promise<this> {
    const env = {
      PATH: process.env.PATH,
      NODE_ENV: 'production' as const,
      PORT: this.url ? new URL(this.url).port : '0',
      WAYPOST_DATA_DIR: this.dataDir,
      WAYPOST_API_TOKEN: API_TOKEN,
      WAYPOST_ADMIN_EMAIL: ADMIN.email,
      WAYPOST_ADMIN_PASSWORD: ADMIN.password,
      ...this.environment,
    };
    const child = (this.process = spawn(process.execPath, [COMMAND, 'start'], { env }));
    this.output = '';
    this.url = await new Promise((resolve, reject) => {
      const read = (chunk: Buffer) => {
        this.output += chunk.toString();
        const url = /ready at (http:\/\/[^/]+)/.exec(this.output)?.[1];
        if (url) resolve(url);
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.on('close', () => reject(new Error(`The server ended:\n${this.output}`)));
    });
    return this;
  }

  /** Gives the exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    const child = this.process;
    if (child && child.exitCode === null && child.signalCode === null) {
      child.kill(signal);
      await once(child, 'exit');
    }
    return child?.exitCode ?? null;
  }

  async dispose(): Promise<void> {
    await this.stop('SIGKILL');
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  /** Calls a route below /api/v1, as the administrator's token unless told otherwise. */
  async call(method: string, route: string, { body, token = API_TOKEN }: ApiOptions = {}) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(`${this.url}/api/v1${route}`, {
      method,
      headers: token === null ? {} : { authorization: `Bearer ${token}` },
      body: isRaw ? (body as BodyInit) : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('application/json');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  }

  /** The body of a call that must succeed. */
  async api(method: string, route: string, body?: unknown) {
    const answer = await this.call(method, route, { body });
    if (answer.status < 400) return answer.body;
    throw new Error(`${method} ${route} gave ${answer.status}: ${JSON.stringify(answer.body)}`);
  }

  /** Asks as a visitor, sending the path byte for byte and following nothing. */
  visit(
    path: string,
    options: { method?: string; headers?: Record<string, string | string[]> } = {},
  ): Promise<{
    status: number;
    location: string | undefined;
    headers: IncomingHttpHeaders;
    body: string;
  }> {
    const { hostname, port } = new URL(this.url);
    return new Promise((resolve, reject) => {
      request({ hostname, port, path, ...options }, (response) => {
        const { statusCode = 0, headers } = response;
        let body = '';
        response.on('data', (chunk: Buffer) => (body += chunk.toString()));
        response.on('end', () =>
          resolve({ status: statusCode, location: headers.location, headers, body }),
        );
      })
        .on('error', reject)
        .end();
    });
  }
}

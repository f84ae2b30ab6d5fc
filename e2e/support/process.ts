import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request, type IncomingHttpHeaders } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const COMMAND = path.resolve(import.meta.dirname, '../../dist/waypost.mjs');

/** The built `waypost` command, listening on a free loopback port, with a new data folder. */
export abstract class WaypostProcess {
  readonly dataDir = mkdtempSync(path.join(tmpdir(), 'waypost-e2e-'));
  url = '';
  /** All that it has printed since it last started. */
  output = '';
  /** Set before the start, to run an installed package instead. */
  launch: { command: string; cwd?: string } = { command: COMMAND };
  private process: ChildProcess | undefined;

  constructor(
    private readonly args: string[],
    private readonly environment: Record<string, string>,
  ) {}

  /** After a stop, it starts again on the same port and data. */
  async start(): Promise<this> {
    const env = {
      PATH: process.env.PATH,
      NODE_ENV: 'production' as const,
      PORT: this.url ? new URL(this.url).port : '0',
      WAYPOST_DATA_DIR: this.dataDir,
      ...this.environment,
    };
    const { command, cwd } = this.launch;
    const child = (this.process = spawn(process.execPath, [command, ...this.args], { env, cwd }));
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

import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { visit, type VisitAnswer, type VisitOptions } from './visit';

export const COMMAND = path.resolve('dist/waypost.mjs');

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

  get pid(): number {
    return this.process!.pid!;
  }

  get isRunning(): boolean {
    return this.process?.exitCode === null && this.process.signalCode === null;
  }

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
    if (child && this.isRunning) {
      child.kill(signal);
      await once(child, 'exit');
    }
    return child?.exitCode ?? null;
  }

  async dispose(): Promise<void> {
    await this.stop('SIGKILL');
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  visit(path: string, options?: VisitOptions): Promise<VisitAnswer> {
    return visit(this.url, path, options);
  }
}

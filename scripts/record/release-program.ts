import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { promisify } from 'node:util';

export interface Running {
  url: string;
  stop(): Promise<void>;
}

/** The built `waypost` command of a release's checkout. */
export class ReleaseProgram {
  readonly file: string;

  constructor(
    private readonly checkout: string,
    private readonly environment: Record<string, string>,
  ) {
    this.file = path.join(checkout, 'dist/waypost.mjs');
  }

  with(environment: Record<string, string>): ReleaseProgram {
    return new ReleaseProgram(this.checkout, { ...this.environment, ...environment });
  }

  async run(...args: string[]): Promise<void> {
    await promisify(execFile)(process.execPath, [this.file, ...args], { env: this.variables });
  }

  /** For `start` and `gateway`, which listen on a free loopback port. */
  async serve(...args: string[]): Promise<Running> {
    const child = spawn(process.execPath, [this.file, ...args], {
      env: this.variables,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    // A recording that fails must leave no server behind.
    process.once('exit', () => child.kill('SIGKILL'));
    const url = await new Promise<string>((resolve, reject) => {
      let output = '';
      child.stdout.on('data', (chunk: Buffer) => {
        const [, origin] = /ready at (http:\/\/[^/]+)\//.exec((output += chunk.toString())) ?? [];
        if (origin) resolve(origin);
      });
      child.on('close', () => reject(new Error(`waypost ${args.join(' ')} ended:\n${output}`)));
    });
    return {
      url,
      async stop() {
        child.kill('SIGTERM');
        await once(child, 'exit');
      },
    };
  }

  private get variables(): NodeJS.ProcessEnv {
    return { NODE_ENV: 'production', PORT: '0', WAYPOST_TRUST_PROXY: '1', ...this.environment };
  }
}

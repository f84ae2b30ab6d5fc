import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

const ROOT = path.resolve(import.meta.dirname, '../..');
const NEXT = 'node_modules/next/dist/bin/next';

/** A copy of examples/next-site, outside the repository, with the packed middleware installed. */
export class ExampleSite {
  constructor(readonly folder: string) {}

  async install(): Promise<void> {
    const filter = (file: string) => !['node_modules', '.next'].includes(path.basename(file));
    cpSync(path.join(ROOT, 'examples/next-site'), this.folder, { recursive: true, filter });
    await this.run('npm', ['pack', path.join(ROOT, 'packages/middleware')]);
    const tarball = readdirSync(this.folder).find((name) => name.endsWith('.tgz'));
    // The versions that the repository has installed, which npm therefore has in its cache.
    const { packages } = JSON.parse(readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8'));
    const { dependencies, devDependencies } = this.readJson('package.json');
    const pinned = Object.keys({ ...dependencies, ...devDependencies })
      .filter((name) => name !== 'waypost-middleware')
      .map((name) => `${name}@${packages[`node_modules/${name}`].version}`);
    const flags = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
    await this.run('npm', ['install', ...flags, `./${tarball}`, ...pinned]);
  }

  readJson(file: string) {
    return JSON.parse(readFileSync(path.join(this.folder, file), 'utf8'));
  }

  /** Gives all that the command printed. */
  async run(command: string, args: string[]): Promise<string> {
    const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
    const { stdout, stderr } = await promisify(execFile)(command, args, {
      cwd: this.folder,
      env,
    }).catch((error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)));
    return stdout + stderr;
  }

  build(): Promise<string> {
    return this.run(process.execPath, [NEXT, 'build']);
  }

  async start(environment: Record<string, string>) {
    const args = [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'];
    const env = { NODE_ENV: 'production' as const, NEXT_TELEMETRY_DISABLED: '1', ...environment };
    const child = spawn(process.execPath, args, { cwd: this.folder, env });
    const closed = once(child, 'close');
    let output = '';
    const url = await new Promise<string>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk: Buffer) => {
          output += chunk.toString();
          if (output.includes('Ready')) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)![0]);
        });
      }
      closed.then(() => reject(new Error(`The site ended:\n${output}`)), reject);
    });
    const stop = () => (child.kill('SIGKILL'), closed);
    return { url, output: () => output, stop };
  }
}

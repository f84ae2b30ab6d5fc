import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** A real server on a free loopback port. After a stop, it starts again with the same data. */
export interface Service {
  url: string;
  start(): Promise<void>;
  stop(): Promise<void>;
  dispose(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startPostgres(): Promise<Service> {
  const folder = mkdtempSync(path.join(tmpdir(), 'waypost-postgres-'));
  // PostgreSQL refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const options = { cwd: folder, ...owner };
  // A locale that sorts unlike SQLite, so that the tests notice if it leaks through.
  const locale = ['--locale=C', '--locale-provider=icu', '--icu-locale=en', '--encoding=UTF8'];
  execFileSync(
    findProgram('initdb'),
    ['-D', folder, '-U', 'waypost', '-A', 'trust', '--no-sync', ...locale],
    options,
  );

  const port = await freePort();
  const args = ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F'];
  return startService({
    url: `postgresql://waypost@127.0.0.1:${port}/postgres`,
    launch: () => spawn(findProgram('postgres'), args, options),
    readyWhen: 'ready to accept connections',
    cleanUp: () => rmSync(folder, { recursive: true, force: true }),
  });
}

export async function startNats(): Promise<Service> {
  const port = await freePort();
  return startService({
    url: `nats://waypost:secret@127.0.0.1:${port}`,
    launch: () =>
      spawn(findProgram('nats-server'), [
        '-a',
        '127.0.0.1',
        '-p',
        String(port),
        '--user',
        'waypost',
        '--pass',
        'secret',
      ]),
    readyWhen: 'Server is ready',
  });
}

async function startService(recipe: {
  url: string;
  launch(): ChildProcess;
  readyWhen: string;
  cleanUp?(): void;
}): Promise<Service> {
  let child: ChildProcess | undefined;
  const service: Service = {
    url: recipe.url,
    start: () =>
      new Promise((resolve, reject) => {
        let output = '';
        child = recipe.launch().on('close', () => reject(new Error(output)));
        child.stderr!.on(
          'data',
          (chunk) => (output += chunk).includes(recipe.readyWhen) && resolve(),
        );
      }),
    async stop() {
      // To PostgreSQL this signal means "now", where SIGTERM would wait for its clients.
      if (child?.exitCode === null && child.kill('SIGINT')) await once(child, 'exit');
    },
    dispose: () => service.stop().then(recipe.cleanUp),
  };
  await service.start();
  return service;
}

/** Debian keeps servers off an ordinary user's PATH. */
export function findProgram(name: string): string {
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql') : [];
  const folders = [
    ...versions.map((version) => `/usr/lib/postgresql/${version}/bin`),
    ...(process.env.PATH ?? '').split(path.delimiter),
    '/usr/sbin',
  ];
  const found = folders.map((folder) => path.join(folder, name)).find(existsSync);
  if (!found) throw new Error(`${name} is missing. .ci/run lists the packages to install.`);
  return found;
}

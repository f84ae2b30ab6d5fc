import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { PASS, answerOf, type Ask } from './answer';

const APACHE_MODULES = '/usr/lib/apache2/modules';

type Program = 'nginx' | 'apache2';

function find(program: Program): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), '/usr/sbin'];
  return folders.map((folder) => path.join(folder, program)).find((file) => existsSync(file));
}

/** True where tests that need the server must be skipped. In CI its absence is a failure. */
export function serverIsMissing(program: Program): boolean {
  if (find(program) !== undefined) return false;
  if (process.env.CI === 'true') throw new Error(`CI needs ${program}.`);
  console.warn(`Skipping the tests that need ${program}, which is not installed.`);
  return true;
}

/** Runs nginx until the test ends. `listen 80;` in the text stands for its port. */
export async function startNginx(config: { http?: string; server?: string }): Promise<Ask> {
  const folder = temporaryFolder();
  const port = await freePort();
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  const text = `
    daemon off; master_process off; pcre_jit on; pid nginx.pid; error_log stderr error; events {}
    http {
      access_log off; absolute_redirect off; log_not_found off; root missing;
      ${temporaryPaths.map((name) => `${name}_temp_path ${name};`).join(' ')}
      ${config.http ?? ''}
      server {
        listen 80 default_server;
        ${config.server ?? ''}
      }
    }`;
  const file = path.join(folder, 'nginx.conf');
  writeFileSync(file, text.replaceAll('listen 80', `listen 127.0.0.1:${port}`));
  return run('nginx', ['-p', folder, '-c', file], port, folder);
}

/** Runs Apache until the test ends, with an `.htaccess` file or with lines in its virtual host. */
export async function startApache(config: { htaccess?: string; host?: string }): Promise<Ask> {
  const folder = temporaryFolder();
  const port = await freePort();
  const site = path.join(folder, 'site');
  mkdirSync(site);
  writeFileSync(path.join(site, '.htaccess'), config.htaccess ?? '');
  const modules = ['mpm_prefork', 'authz_core', 'autoindex', 'alias', 'rewrite'];
  const file = path.join(folder, 'apache.conf');
  writeFileSync(
    file,
    `${modules.map((name) => `LoadModule ${name}_module ${APACHE_MODULES}/mod_${name}.so`).join('\n')}
    ${process.getuid?.() === 0 ? 'User #65534\nGroup #65534' : ''}
    ServerName localhost
    Listen 127.0.0.1:${port}
    PidFile apache.pid
    DefaultRuntimeDir .
    ErrorLog error.log
    MaxKeepAliveRequests 0
    KeepAliveTimeout 300
    AllowEncodedSlashes NoDecode
    DocumentRoot ${site}
    <Directory ${site}>
      AllowOverride All
      SetHandler default-handler
    </Directory>
    <VirtualHost *>
    ${config.host ?? ''}
    </VirtualHost>\n`,
  );
  return run('apache2', ['-X', '-d', folder, '-f', file], port, folder);
}

function temporaryFolder(): string {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'waypost-server-'));
  // Started by root, a server reads its files as another user.
  chmodSync(folder, 0o755);
  return folder;
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function run(program: Program, args: string[], port: number, folder: string): Promise<Ask> {
  const child = spawn(find(program)!, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  let output = '';
  child.stderr.on('data', (chunk: Buffer) => (output += chunk.toString()));
  onTestFinished(async () => {
    agent.destroy();
    child.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true });
  });

  const ask: Ask = async ({ url, method, headers }) => {
    const [, host, target] = /^http:\/\/([^/]+)(.*)$/.exec(url)!;
    const options = { host: '127.0.0.1', port, agent, method, path: target };
    const request = http.request({ ...options, headers: { host, ...headers } }).end();
    const [response] = (await once(request, 'response')) as [http.IncomingMessage];
    await once(response.resume(), 'end');
    const status = response.statusCode!;
    const location = Buffer.from(response.headers.location ?? '', 'latin1').toString();
    // Neither server has any files, so what no redirect takes is not found.
    return status === 404 ? PASS : answerOf(status, location, url);
  };

  while (child.exitCode === null && child.signalCode === null) {
    if (await ask({ url: 'http://localhost/' }).catch(() => null)) return ask;
    await sleep(20);
  }
  await closed;
  throw new Error(`${program} did not start: ${output}`);
}

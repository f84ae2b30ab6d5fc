import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PASS, answerOf, type Ask } from '@/lib/core/formats/testing/answer';
import { findProgram, freePort } from './services';

const APACHE_MODULES = '/usr/lib/apache2/modules';

export type Program = 'nginx' | 'apache2';

export interface WebServer {
  url: string;
  ask: Ask;
  dispose(): Promise<void>;
}

/** Starts nginx, as one process. `listen 80;` in the text stands for its port. */
export async function launchNginx(config: { http?: string; server?: string }): Promise<WebServer> {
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

/** Starts Apache, with an `.htaccess` file or with lines in its virtual host. */
export async function launchApache(config: {
  htaccess?: string;
  host?: string;
}): Promise<WebServer> {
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

async function run(
  program: Program,
  args: string[],
  port: number,
  folder: string,
): Promise<WebServer> {
  const child = spawn(findProgram(program), args, { stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  let output = '';
  child.stderr.on('data', (chunk: Buffer) => (output += chunk.toString()));
  const url = `http://127.0.0.1:${port}`;
  const { ask, hangUp } = askOverHttp(url);
  async function dispose(): Promise<void> {
    hangUp();
    child.kill('SIGKILL');
    await closed;
    rmSync(folder, { recursive: true });
  }

  while (child.exitCode === null && child.signalCode === null) {
    if (await ask({ url: 'http://localhost/' }).catch(() => null)) return { url, ask, dispose };
    await sleep(20);
  }
  await dispose();
  throw new Error(`${program} did not start: ${output}`);
}

/** Asks the server at a loopback address, on one connection, whatever host a probe names. */
export function askOverHttp(server: string): { ask: Ask; hangUp(): void } {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  const { hostname, port } = new URL(server);
  const ask: Ask = async ({ url, method, headers }) => {
    const [, host, target] = /^http:\/\/([^/]+)(.*)$/.exec(url)!;
    const options = { hostname, port, agent, method, path: target };
    const request = http.request({ ...options, headers: { host, ...headers } }).end();
    const [response] = (await once(request, 'response')) as [http.IncomingMessage];
    await once(response.resume(), 'end');
    const status = response.statusCode!;
    const location = Buffer.from(response.headers.location ?? '', 'latin1').toString();
    // The servers have no files, so what no redirect takes is not found.
    return status === 404 ? PASS : answerOf(status, location, url);
  };
  return { ask, hangUp: () => agent.destroy() };
}

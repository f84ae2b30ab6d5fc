import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { expect, test } from './support/test';

const ROOT = path.resolve(import.meta.dirname, '..');

for (const args of [['start'], ['run', 'waypost', '--', 'start']]) {
  test(`a SIGTERM to npm ${args.join(' ')} stops the server, with its hits stored`, async ({
    server,
  }) => {
    const { id } = await server.api('POST', '/redirects', { source: '/old', target: '/new' });
    await server.stop();

    const env = {
      ...process.env,
      PORT: new URL(server.url).port,
      WAYPOST_DATA_DIR: server.dataDir,
    };
    const npm = spawn('npm', args, { cwd: ROOT, env });
    let output = '';
    npm.stdout.on('data', (chunk) => (output += chunk));
    npm.stderr.on('data', (chunk) => (output += chunk));
    await expect.poll(() => output, { timeout: 120_000 }).toContain('ready at');
    expect((await server.visit('/old')).location).toBe('/new');
    npm.kill('SIGTERM');
    // The output closes only when the server has let go of it too.
    await once(npm, 'close');

    await server.start();
    expect((await server.api('GET', `/redirects/${id}`)).hits).toBe(1);
  });
}

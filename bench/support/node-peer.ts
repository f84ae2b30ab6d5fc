import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '@/lib/testing/services';

export interface Peer {
  url: string;
  dispose(): Promise<void>;
}

/** Runs a Node.js program that listens on loopback at `PORT`, and waits until it answers. */
export async function startNodePeer(args: string[], input = ''): Promise<Peer> {
  const port = await freePort();
  const child = spawn(process.execPath, args, {
    env: { ...process.env, PORT: String(port), NODE_ENV: 'production' },
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  const closed = once(child, 'close');
  child.stdin.end(input);
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(url, { redirect: 'manual' }).catch(() => null))) {
    if (child.exitCode !== null) throw new Error(`${args.join(' ')} did not start.`);
    await sleep(100);
  }
  return { url, dispose: async () => void (child.kill('SIGKILL') && (await closed)) };
}

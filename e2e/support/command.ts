import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

export interface RunOptions {
  cwd: string;
  env: Record<string, string | undefined>;
  input?: string;
}

/** Runs a program to its end. */
export async function runCommand(program: string, args: string[], { cwd, env, input }: RunOptions) {
  const child = spawn(program, args, { cwd, env: env as NodeJS.ProcessEnv });
  child.stdin.end(input);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code: code as number | null, stdout, stderr };
}

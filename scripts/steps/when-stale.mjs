import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { ROOT } from './run.mjs';

const NOT_BUILT = /\.test\.ts$|[\\/]testing[\\/]/;

/**
 * Does the work unless it was last done with these very inputs. Contents decide, not times, which
 * a checkout or a copy would upset.
 * @param {{ inputs: string[], stamp: string }} step The stamp lies with the output and goes with it.
 * @param {() => unknown} work
 * @returns {Promise<void>}
 */
export async function whenStale({ inputs, stamp }, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn)) {
    hash.update(path.relative(ROOT, file)).update(readFileSync(file));
  }
  const digest = hash.digest('hex');
  const stampFile = path.join(ROOT, stamp);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === digest) return;

  rmSync(stampFile, { force: true });
  await work();
  mkdirSync(path.dirname(stampFile), { recursive: true });
  writeFileSync(stampFile, digest);
}

/** @type {(input: string) => string[]} */
function filesIn(input) {
  const start = path.join(ROOT, input);
  if (!existsSync(start)) return [];
  if (statSync(start).isFile()) return [start];
  return readdirSync(start, { recursive: true, encoding: 'utf8' })
    .filter((name) => !NOT_BUILT.test(`/${name}`))
    .map((name) => path.join(start, name))
    .filter((file) => statSync(file).isFile())
    .sort();
}

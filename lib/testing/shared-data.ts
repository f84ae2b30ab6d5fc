import { existsSync } from 'node:fs';
import path from 'node:path';

const FOLDER = path.resolve(import.meta.dirname, '../../../shared');

/** Other projects' files stay outside this one, in a `shared` folder beside the checkout. */
export function sharedFile(name: string): string {
  return path.join(FOLDER, name);
}

/** True where tests that need the folder must be skipped. In CI its absence is a failure. */
export function sharedDataIsMissing(): boolean {
  if (existsSync(FOLDER)) return false;
  if (process.env.CI === 'true') throw new Error(`CI needs the test data in ${FOLDER}.`);
  console.warn(`Skipping the tests that need ${FOLDER}, which is absent.`);
  return true;
}

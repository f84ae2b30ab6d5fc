import { existsSync } from 'node:fs';
import path from 'node:path';

const FOLDER = path.resolve(import.meta.dirname, '../../../shared');

/** Other projects' files stay outside this one, in a `shared` folder beside the checkout. */
export function sharedFile(name: string): string {
  return path.join(FOLDER, name);
}

/** True where tests that need the folder must be skipped. It says so. */
export function sharedDataIsMissing(): boolean {
  if (existsSync(FOLDER)) return false;
  console.warn(`Skipping the tests that need ${FOLDER}, which is absent.`);
  return true;
}

import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Logger } from 'pino';
import { z } from 'zod';
import { WaypostError } from '@/lib/base/errors';
import { parseInput } from '@/lib/base/parse-input';
import type { Hooks } from '@/lib/changes/context/hooks';
import type { Config } from '@/lib/platform/config/config';

const FILE_NAMES = ['waypost.config.ts', 'waypost.config.mjs', 'waypost.config.js'];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const hook = z.custom(isFunction, 'Write a function.').optional();
const hooksSchema = z.strictObject(
  {
    beforeMatch: z
      .custom((value) => [value].flat().every(isFunction), 'Write a function, or a list of them.')
      .optional(),
    afterRedirect: hook,
    beforeAutoCreate: hook,
    restrictedSources: hook,
    automaticStartsDisabled: hook,
    onError: hook,
  } satisfies Record<keyof Hooks, unknown>,
  'Its default export must be an object of hooks.',
);

/** The hooks of the config file, or none if there is no such file. Their failures go to the log. */
export async function loadHooks(
  { configFile }: Pick<Config, 'configFile'>,
  log: Pick<Logger, 'error' | 'info'>,
  folder = process.cwd(),
): Promise<Hooks> {
  const file = configFile ?? FILE_NAMES.map((name) => path.join(folder, name)).find(existsSync);
  if (file === undefined) return {};
  try {
    if (!existsSync(file)) throw new Error('There is no such file. Check WAYPOST_CONFIG.');
    const { createJiti } = await import('jiti');
    const jiti = createJiti(file, { fsCache: false, interopDefault: false });
    const exported = await jiti.import<{ default?: unknown }>(file);
    const hooks = parseInput(hooksSchema, exported.default) as Hooks;
    log.info(`Loaded the hooks of ${file}`);
    return { onError: (error, name) => log.error(error, `The ${name} hook failed`), ...hooks };
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new WaypostError('invalid', `Could not load ${file}. ${reason}`);
  }
}

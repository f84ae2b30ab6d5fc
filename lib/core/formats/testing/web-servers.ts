import { onTestFinished } from 'vitest';
import { findProgram } from '@/lib/testing/services';
import { launchApache, launchNginx, type Program, type WebServer } from '@/lib/testing/web-servers';
import type { Ask } from './answer';

/** True where tests that need the server must be skipped. In CI its absence is a failure. */
export function serverIsMissing(program: Program): boolean {
  try {
    findProgram(program);
    return false;
  } catch (error) {
    if (process.env.CI === 'true') throw error;
    console.warn(`Skipping the tests that need ${program}, which is not installed.`);
    return true;
  }
}

function untilTheTestEnds<Config>(launch: (config: Config) => Promise<WebServer>) {
  return async (config: Config): Promise<Ask> => {
    const { ask, dispose } = await launch(config);
    onTestFinished(dispose);
    return ask;
  };
}

export const startNginx = untilTheTestEnds(launchNginx);
export const startApache = untilTheTestEnds(launchApache);

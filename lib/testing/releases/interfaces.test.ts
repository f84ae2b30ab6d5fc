import path from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { GET as getOpenApi } from '@/app/api/v1/openapi.json/route';
import { withDefaults } from '@/lib/entry/middleware/options';
import { readConfig } from '@/lib/platform/config/config';
import { bundle } from '@/scripts/steps/prepare.mjs';
import { ROOT } from '@/scripts/steps/run.mjs';
import { apiBreaks } from './api-breaks';
import { listCommands } from './list-commands';
import { listPackageExports } from './list-package-exports';
import { RELEASES, readJsonFixture } from './releases';

/** The other variables of single sign-on count only along with these. */
const SINGLE_SIGN_ON = {
  WAYPOST_OIDC_ISSUER: 'https://id.example.com',
  WAYPOST_OIDC_CLIENT_ID: 'id',
  WAYPOST_OIDC_CLIENT_SECRET: 'secret',
};

/** A variable that is read either changes the configuration or is refused by its name. */
function serverReads(name: string): boolean {
  const configWith = (more: object) =>
    JSON.stringify(readConfig(ROOT, { ...SINGLE_SIGN_ON, ...more }));
  try {
    return configWith({ [name]: 'unusual' }) !== configWith({});
  } catch (error) {
    return (error as Error).message.includes(name);
  }
}

function middlewareReads(name: string): boolean {
  onTestFinished(() => void vi.unstubAllEnvs());
  const optionsWith = (value: string) => {
    vi.stubEnv(name, value);
    return JSON.stringify(withDefaults({}));
  };
  return optionsWith('1') !== optionsWith('');
}

function expectAllOffered(old: string[], isOffered: (name: string) => boolean) {
  expect(old.length).toBeGreaterThan(0);
  expect([...old, 'NEVER_OFFERED'].filter((name) => !isOffered(name))).toEqual(['NEVER_OFFERED']);
}

let commands: string[];
let packageExports: string[];

beforeAll(async () => {
  // Under a name of its own, since other tests may be running dist/waypost.mjs.
  await bundle('lib/entry/cli/main.ts', 'waypost-help');
  commands = await listCommands(path.join(ROOT, 'dist/waypost-help.mjs'));
  packageExports = listPackageExports(ROOT);
});

describe.each(RELEASES)('a program written for release $version still finds', (release) => {
  test('every route, parameter and field of the API', async () => {
    expect(apiBreaks(readJsonFixture(release, 'openapi'), await getOpenApi().json())).toEqual([]);
  });

  test('every command and flag', () => {
    expectAllOffered(release.commands, (each) => commands.includes(each));
  });

  test('every environment variable', () => {
    expectAllOffered(release.variables.server, serverReads);
    expectAllOffered(release.variables.middleware, middlewareReads);
  });

  test('every export, method and option of the middleware', () => {
    expectAllOffered(release.packageExports, (each) => packageExports.includes(each));
  });
});

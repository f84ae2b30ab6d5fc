import { readFileSync, readdirSync } from 'node:fs';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const OPENS_A_DATABASE = /\/test-(instance|site)'/;
/** Mocked modules, stubbed globals and fake clocks would reach the next file in the same process. */
const ALTERS_ITS_PROCESS = /\bvi\.(?!fn\b|waitFor\b)|\/open-release'/;

function testFiles(): string[] {
  return ['lib', 'app', 'components', 'scripts'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.test.ts'))
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  );
}

function contains(pattern: RegExp): (file: string) => boolean {
  return (file) => pattern.test(readFileSync(file, 'utf8'));
}

function project(name: 'unit' | 'isolated', files: string[]): TestProjectInlineConfiguration {
  return {
    resolve: { alias: { '@': import.meta.dirname } },
    test: {
      name,
      // Folders of Next.js's routes have brackets in their names.
      include: files.map((file) => file.replace(/[()[\]]/g, '\\$&')),
      // Files that share a process load and compile the modules once, and share open databases.
      isolate: name === 'isolated',
      // Generous, because no test judges speed: that is the benchmarks' job.
      testTimeout: 180_000,
      hookTimeout: 180_000,
    },
  };
}

export default defineConfig(({ mode }) => {
  const onPostgres = mode === 'postgres';
  const files = onPostgres ? testFiles().filter(contains(OPENS_A_DATABASE)) : testFiles();
  const isolated = files.filter(contains(ALTERS_ITS_PROCESS));
  const others = files.filter((file) => !isolated.includes(file));
  return {
    test: {
      projects: [project('unit', others), project('isolated', isolated)],
      globalSetup: [
        'lib/testing/run-folder-setup.ts',
        ...(onPostgres ? ['lib/testing/postgres-setup.ts'] : []),
      ],
      maxWorkers: '100%',
    },
  };
});

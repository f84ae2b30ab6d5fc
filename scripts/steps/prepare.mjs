// These run before anything is installed, so they import nothing but Node.js at the top.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { generateClients } from './generate-clients.mjs';
import { makePortable } from './make-portable.mjs';
import { ROOT, run, runTool } from './run.mjs';
import { whenStale } from './when-stale.mjs';

const LOCK = 'package-lock.json';

/** Installs the packages and generates the database clients. */
export async function install() {
  await whenStale({ inputs: [LOCK], stamp: 'node_modules/.waypost-stamp' }, () => {
    console.error('Installing packages…');
    // No package needs its install script, and Prisma's would download an engine we do not use.
    run('npm', [
      'install',
      '--no-save',
      '--include=dev',
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      // Two indirect packages declare Node.js 22, and npm's warning would look like a failure.
      '--loglevel=error',
      // Flags of the npm command that called us, as in `npm pack --dry-run`, would be inherited.
      '--no-dry-run',
      '--no-global',
    ]);
  });
  const inputs = [LOCK, 'prisma/schema.prisma'];
  await whenStale({ inputs, stamp: 'lib/platform/db/generated/.stamp' }, generateClients);
}

/**
 * Bundles a TypeScript program into dist/, leaving its packages where they are.
 * @param {string} entry
 * @param {string} name
 */
export async function bundle(entry, name) {
  const { build } = await import('esbuild');
  // Chunks are named by their content, so old ones would pile up and be packed.
  rmSync(path.join(ROOT, 'dist/chunks', name), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: { [name]: entry },
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    chunkNames: `chunks/${name}/[name]-[hash]`,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    sourcemap: true,
  });
}

export async function buildCommand() {
  await whenStale({ inputs: [LOCK, 'lib'], stamp: 'dist/.stamp' }, () =>
    bundle('lib/entry/cli/main.ts', 'waypost'),
  );
}

export async function buildApp() {
  const inputs = [
    LOCK,
    'app',
    'components',
    'lib',
    'public',
    'instrumentation-client.ts',
    'proxy.ts',
    'next.config.ts',
    'postcss.config.mjs',
  ];
  await whenStale({ inputs, stamp: '.next/.stamp' }, () => {
    runTool('next/dist/bin/next', ['build'], {
      NODE_ENV: 'production',
      NEXT_TELEMETRY_DISABLED: '1',
    });
    makePortable();
  });
}

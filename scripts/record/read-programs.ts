import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import type { Recording } from '@/lib/testing/releases/recording';

/** The package's main entry as one small file, which imports only re2js. */
export async function minifyMiddleware(checkout: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path.join(checkout, 'packages/middleware/dist/index.js')],
    bundle: true,
    minify: true,
    external: ['re2js'],
    platform: 'neutral',
    target: 'es2022',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** The variables that the manual names, by the program that reads them. */
export function listVariables(checkout: string): Recording['variables'] {
  const textOf = (folder: string, ending: string): string =>
    readdirSync(path.join(checkout, folder))
      .filter((name) => name.endsWith(ending))
      .map((name) => readFileSync(path.join(checkout, folder, name), 'utf8'))
      .join('\n');
  const documented = [...new Set(textOf('docs', '.md').match(/\b(?:PORT|[A-Z]+_[A-Z_]+)\b/g))];
  const foundIn = (code: string, form: (name: string) => string): string[] =>
    documented.filter((name) => code.includes(form(name))).sort();
  return {
    // As keys of the configuration's schema.
    server: foundIn(textOf('dist/chunks/waypost', '.mjs'), (name) => `\n  ${name}: `),
    middleware: foundIn(textOf('packages/middleware/dist', '.js'), (name) => `env.${name}`),
  };
}

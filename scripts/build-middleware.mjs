// Builds packages/middleware/dist from lib/entry/middleware. `npm pack` runs it there.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { install } from './steps/prepare.mjs';
import { ROOT } from './steps/run.mjs';

const LIB = path.join(ROOT, 'lib');
const ENTRIES = ['index.ts', 'report-not-found.ts'].map((name) =>
  path.join(LIB, 'entry/middleware', name),
);
const DIST = path.join(ROOT, 'packages/middleware/dist');
const OWN_IMPORT = /(?<=from ['"]|import\(['"])(?:@\/lib|\.\.?)\/[^'"]+/g;

await install();
const { build } = await import('esbuild');
const { default: ts } = await import('typescript');

rmSync(DIST, { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: ENTRIES,
  outdir: DIST,
  bundle: true,
  external: ['re2js', 'react'],
  platform: 'neutral',
  target: 'es2022',
});

const program = ts.createProgram(ENTRIES, {
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  strict: true,
  target: ts.ScriptTarget.ES2023,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: { '@/lib/*': [`${LIB}/*`] },
});

// The types of the entries, and of each file that those name. A set's loop also visits what it adds.
const sources = new Set(ENTRIES);
for (const source of sources) {
  const parsed = program.getSourceFile(source);
  if (!parsed) throw new Error(`The types import ${source}, which does not exist.`);
  program.emit(parsed, (_, text) => {
    const file = path.join(DIST, 'types', path.relative(LIB, source)).replace(/\.ts$/, '.d.ts');
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, withPlainImports(text, path.dirname(source)));
  });
}

/**
 * Relative and with an extension, the one form that every module resolution takes.
 * @param {string} text
 * @param {string} folder
 */
function withPlainImports(text, folder) {
  return text.replace(OWN_IMPORT, (name) => {
    const named = path.resolve(
      folder,
      name.replace('@/lib', () => LIB),
    );
    const imported = existsSync(`${named}.ts`) ? named : path.join(named, 'index');
    sources.add(`${imported}.ts`);
    return `./${path.relative(folder, imported).replaceAll(path.sep, '/')}.js`;
  });
}

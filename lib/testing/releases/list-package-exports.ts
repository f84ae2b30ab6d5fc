import { readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

interface Manifest {
  name: string;
  exports: Record<string, { types: string }>;
}

/** The middleware package's values, types and their members, as in `waypost-middleware: Waypost.stop`. */
export function listPackageExports(checkout: string): string[] {
  const manifest = readFileSync(path.join(checkout, 'packages/middleware/package.json'), 'utf8');
  const { name, exports } = JSON.parse(manifest) as Manifest;
  // dist/types mirrors lib, so the sources can be read without a build.
  const entries = Object.entries(exports).map(([subpath, { types }]) => ({
    specifier: path.posix.join(name, subpath),
    file: path.join(checkout, types.replace('dist/types', 'lib').replace(/\.d\.ts$/, '.ts')),
  }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    {
      lib: ['lib.es5.d.ts'],
      types: [],
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      paths: { '@/*': [`${checkout}/*`] },
    },
  );
  const checker = program.getTypeChecker();

  function namesOf(exported: ts.Symbol): string[] {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.Value) return [exported.name];
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    return [`type ${exported.name}`, ...members.map(({ name }) => `${exported.name}.${name}`)];
  }

  return entries.flatMap(({ specifier, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file}, the source of ${specifier}, is missing.`);
    return checker
      .getExportsOfModule(module)
      .flatMap(namesOf)
      .map((each) => `${specifier}: ${each}`);
  });
}

import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './run.mjs';

const BUILD = path.join(ROOT, '.next');
const LINKS = path.join(BUILD, 'node_modules');

/**
 * Frees Next.js's build from the folder in which it was made, so that it can be packed. Every build
 * gets this, and so the tests run on what is shipped.
 */
export function makePortable() {
  const rootInJson = JSON.stringify(ROOT).slice(1, -1);
  for (const name of ['required-server-files.json', 'required-server-files.js']) {
    rewrite(path.join(BUILD, name), [[rootInJson, '.']]);
  }

  const renames = linkedPackages();
  const server = path.join(BUILD, 'server');
  for (const name of readdirSync(server, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.js')) rewrite(path.join(server, name), renames);
  }
  rmSync(LINKS, { recursive: true, force: true });
}

/**
 * The build imports each unbundled package by a link named like `pino-2c3a283f134fdcb6`, and npm
 * packs no links. A dependency of ours is found by its plain name too.
 * @returns {[string, string][]}
 */
function linkedPackages() {
  if (!existsSync(LINKS)) return [];
  const { dependencies } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const links = readdirSync(LINKS).flatMap((name) =>
    name.startsWith('@')
      ? readdirSync(path.join(LINKS, name)).map((inScope) => `${name}/${inScope}`)
      : [name],
  );
  return links.map((link) => {
    const name = link.replace(/-[0-9a-f]{16}$/, '');
    if (name in dependencies) return [link, name];
    throw new Error(`The build imports ${name} as it runs. Add it to "dependencies".`);
  });
}

/** @type {(file: string, replacements: [string, string][]) => void} */
function rewrite(file, replacements) {
  const before = readFileSync(file, 'utf8');
  const after = replacements.reduce((text, [from, to]) => text.replaceAll(from, to), before);
  if (after !== before) writeFileSync(file, after);
}

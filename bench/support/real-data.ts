import { existsSync, readFileSync } from 'node:fs';
import { pathOf } from './realistic-rules';

/** Real sites' files, which are not part of the repository. */
export const DATA = '../shared/data';

/** About as many as MDN has. */
const GENERATED_PAGES = 14_000;

/** Where the files are absent, prints what the benchmark does instead. */
export function hasRealData(otherwise: string): boolean {
  if (existsSync(DATA)) return true;
  console.log(`${DATA} is absent. ${otherwise}`);
  return false;
}

export function readLines(name: string): string[] {
  return readFileSync(`${DATA}/${name}`, 'utf8').split(/\r?\n/).filter(Boolean);
}

export function generatedPages(): string[] {
  return Array.from({ length: GENERATED_PAGES }, (_, row) => pathOf(row));
}

/** The paths of MDN's pages, or generated ones. */
export function sitePages(): string[] {
  return hasRealData("Using generated pages instead of MDN's.")
    ? readLines('moves/mdn-pages.txt')
    : generatedPages();
}

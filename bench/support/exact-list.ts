import { openAsBlob } from 'node:fs';
import path from 'node:path';
import { readFile } from '@/lib/core/formats/read-file';
import { answerOf, type Ask } from '@/lib/core/formats/testing/answer';
import { mixedSample } from './mixed-rules';
import { DATA, hasRealData } from './real-data';

export interface ExactList {
  name: string;
  redirects: { source: string; target: string }[];
}

const GENERATED_ROWS = 20_000;
/** In the peers' own syntaxes, other characters mean something. */
const PLAIN_PATH = /^(?:\/[\w.-]+)+$/;
const PLAIN_TARGET = /^(?:https:\/\/[\w.-]+)?(?:\/[\w.-]+)+\/?(?:#[\w.-]+)?$/;

/**
 * The redirects of a file that every peer can hold and must answer alike: exact, plain, and with no
 * chain. Without a file they are MDN's, or generated where those are absent.
 */
export async function exactList(file = mdnList()): Promise<ExactList> {
  const all = file ? await readRedirects(file) : generatedRedirects();
  const plain = all.filter((row) => PLAIN_PATH.test(row.source) && PLAIN_TARGET.test(row.target));
  const bySource = new Map(plain.map((row) => [row.source.toLowerCase(), row]));
  const redirects = [...bySource.values()].filter(
    ({ target }) => !bySource.has(target.toLowerCase().replace(/\/?(?:#.*)?$/, '')),
  );
  if (redirects.length === 0) throw new Error(`${file} holds no exact redirect of a plain path.`);
  return { name: file ? path.basename(file) : 'a generated list', redirects };
}

export function asCsv({ redirects }: ExactList): string {
  return `source,target,status\n${redirects.map((row) => `${row.source},${row.target},301\n`).join('')}`;
}

/** What the list itself says to each request. */
export function listedAnswers({ redirects }: ExactList): Ask {
  const targets = new Map(redirects.map(({ source, target }) => [source, target]));
  return async ({ url }) => answerOf(301, targets.get(new URL(url).pathname), url);
}

async function readRedirects(file: string): Promise<ExactList['redirects']> {
  const redirects: ExactList['redirects'] = [];
  for await (const items of (await readFile(await openAsBlob(file), {})).items()) {
    for (const item of items) {
      if (item.kind !== 'rule') continue;
      const { source, target, match = 'exact' } = item.input;
      if (match === 'exact' && target) redirects.push({ source, target });
    }
  }
  return redirects;
}

function mdnList(): string | undefined {
  const isThere = hasRealData("Using generated redirects instead of MDN's.");
  return isThere ? `${DATA}/lists/mdn-en-us.txt` : undefined;
}

function generatedRedirects(): ExactList['redirects'] {
  const samples = Array.from({ length: GENERATED_ROWS }, (_, row) => mixedSample(row));
  // Without the samples' hosts: a list holds for every host, and the benchmarks ask only one.
  return samples.flatMap(({ match, source, target }) =>
    match === 'exact' ? { source, target } : [],
  );
}

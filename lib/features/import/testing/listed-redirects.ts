import { readFileSync } from 'node:fs';
import { sharedFile } from '@/lib/testing/shared-data';
import type { ImportReport } from '../import-report';

export const LISTS = [
  'adobe-analytics.csv',
  'alphagov-businesslink.csv',
  'mdn-en-us.txt',
  'mdn-fr.txt',
];
export const MAX_SHARE_REJECTED = 0.002;

interface Listed {
  line: number;
  url: URL;
  status: number;
  target: URL | null;
}

/** What a server answers to a URL; null where it has no rule. */
export type Ask = (url: URL) => Promise<{ status: number; location?: string } | null>;

export function listBytes(name: string): Buffer<ArrayBuffer> {
  return readFileSync(sharedFile(`data/lists/${name}`));
}

/** The list's rows, read without the readers under test. None of the files quotes a cell. */
export function listedRedirects(name: string): Listed[] {
  const isMdn = name.startsWith('mdn');
  return listBytes(name)
    .toString()
    .split(/\r?\n/)
    .flatMap((text, index) => {
      if (index === 0 || text === '' || text.startsWith('#')) return [];
      const [source = '', target, status = '301'] = text.split(isMdn ? '\t' : ',');
      // MDN lists paths decoded, so that a # is part of the path.
      const url = new URL(isMdn ? source.replaceAll('#', '%23') : source, 'http://example.com');
      return {
        line: index + 1,
        url,
        status: Number(status),
        target: target ? new URL(target, url.origin) : null,
      };
    });
}

/** The rows that neither get their listed answer nor were named by the import. */
export async function findWrongAnswers(
  listed: Listed[],
  report: ImportReport,
  ask: Ask,
): Promise<string[]> {
  const named = new Set([...report.rejected, ...report.warnings].map(({ line }) => line));
  const unasked = listed.filter(({ line }) => !named.has(line));
  const wrong: string[] = [];
  async function askInTurn(): Promise<void> {
    for (let row = unasked.pop(); row; row = unasked.pop()) {
      const answer = await ask(row.url);
      const location = answer?.location ? new URL(answer.location, row.url) : null;
      if (answer?.status === row.status && (await leadsTo(row.target, location, ask))) continue;
      wrong.push(
        `Line ${row.line}: ${row.url} gave ${answer?.status} ${location}, not ${row.target}`,
      );
    }
  }
  await Promise.all(Array.from({ length: 8 }, askInTurn));
  return wrong;
}

/** Whether the answer is the listed target, or where a browser ends that follows it. */
async function leadsTo(target: URL | null, location: URL | null, ask: Ask): Promise<boolean> {
  if (target === null || location === null) return target === location;
  if (unescape(target.href) === unescape(location.href)) return true;
  const onward = (await ask(target))?.location;
  if (onward === undefined) return false;
  const next = new URL(onward, target);
  next.hash ||= target.hash;
  return unescape(next.href) === unescape(location.href);
}

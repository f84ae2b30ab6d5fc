import type { MatchKind } from '@/lib/core/engine';
import { pathOf, scatter } from './realistic-rules';

/** A rule, a request that it answers, and the answer. */
export interface Sample {
  host: string;
  match: MatchKind;
  source: string;
  target: string;
  url: string;
  location: string;
}

const HOSTS = ['*', 'example.com', 'example.com', 'shop.example.com', 'docs.example.org'];

type Shape = Pick<Sample, 'source' | 'target'> & { asked: string; answer: string };

const PATTERNS: ((old: string, moved: string) => Shape)[] = [
  (old, moved) => ({
    source: `${old}/{page}`,
    target: `${moved}/{page}`,
    asked: `${old}/overview`,
    answer: `${moved}/overview`,
  }),
  (old, moved) => ({
    source: `/{language}${old}/{rest*}`,
    target: `${moved}/{language}/{rest}`,
    asked: `/fr${old}/part/two`,
    answer: `${moved}/fr/part/two`,
  }),
];

/** Anchored among the exact rules, anchored with a choice, and not anchored at all. */
const EXPRESSIONS: ((old: string, moved: string) => Shape)[] = [
  (old, moved) => ({
    source: String.raw`^${old}-(\d+)\.html$`,
    target: `${moved}/$1`,
    asked: `${old}-42.html`,
    answer: `${moved}/42`,
  }),
  (old, moved) => ({
    source: `^/(?:fr|es)${old}/(.*)$`,
    target: `${moved}/$1`,
    asked: `/es${old}/print`,
    answer: `${moved}/print`,
  }),
  (old, moved) => ({
    source: String.raw`${old.slice(old.lastIndexOf('/') + 1)}\.(?:pdf|docx?)$`,
    target: moved,
    asked: `/files${old}.pdf`,
    answer: moved,
  }),
];

const SHAPES: Partial<Record<MatchKind, typeof PATTERNS>> = {
  pattern: PATTERNS,
  regex: EXPRESSIONS,
  prefix: [
    (old, moved) => ({
      source: old,
      target: `${moved}/$1`,
      asked: `${old}/archive`,
      answer: `${moved}/archive`,
    }),
  ],
};

/** Of 1,000 rules, 10 are patterns, 2 expressions and 5 prefixes. The others are exact. */
export function kindOf(row: number): MatchKind {
  if (row % 100 === 7) return 'pattern';
  if (row % 500 === 13) return 'regex';
  return row % 200 === 21 ? 'prefix' : 'exact';
}

export function mixedSample(row: number): Sample {
  const match = kindOf(row);
  const host = HOSTS[scatter(row * 11, HOSTS.length)] ?? '*';
  const origin = `https://${host === '*' ? 'example.com' : host}`;
  const { source, target, asked, answer } = shapeOf(row, match);
  const [url, location] = [origin + encodeURI(asked), origin + encodeURI(answer)];
  return { host, match, source, target, url, location };
}

/** An address that looks like the others, but that no rule answers. */
export function mixedMiss(row: number): string {
  return `https://example.com${encodeURI(pathOf(row))}-new`;
}

function shapeOf(row: number, match: MatchKind): Shape {
  const [old, moved] = [pathOf(row), `/en${pathOf(row)}-moved`];
  const shapes = SHAPES[match] ?? [];
  const exact = { source: old, target: moved, asked: old, answer: moved };
  return shapes[Math.floor(row / 100) % shapes.length]?.(old, moved) ?? exact;
}

import type { MatchKind } from '@/lib/core/engine';
import { isOneSlipApart } from '@/lib/core/ranking/words';

/** Lower case, without accents, spaces or punctuation, so that spellings of one word compare equal. */
export function squash(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

interface Vocabulary<Meaning> {
  (text: string): Meaning | undefined;
  /** Whether the text is one typing error away from one of the words. */
  resembles(text: string): boolean;
}

/** A lookup from each of the words, which stand apart by spaces, to their meaning. */
export function vocabulary<Meaning>(
  entries: readonly (readonly [Meaning, string])[],
): Vocabulary<Meaning> {
  const meanings = new Map(
    entries.flatMap(([meaning, words]) => words.split(' ').map((word) => [squash(word), meaning])),
  );
  const known = [...meanings.keys()];
  return Object.assign((text: string) => meanings.get(text) ?? meanings.get(squash(text)), {
    resembles: (text: string) => known.some((word) => isOneSlipApart(word, squash(text))),
  });
}

const flagWord = vocabulary([
  [true, '1 true t yes y on x active enabled published ja j wahr aktiv oui vrai actif'],
  [true, 'sí verdadero vero sim verdadeiro waar sant tak prawda да истина はい 是'],
  [false, '0 false f no n off inactive disabled draft nein falsch inaktiv non faux inactif'],
  [false, 'falso não nee onwaar nej falskt nie fałsz нет ложь いいえ 否'],
]);

export function readFlag(text: string): boolean | undefined {
  return flagWord(text.replace(/^([01])[.,]0+$/, '$1'));
}

export const resemblesFlag = flagWord.resembles;

const statusWord = vocabulary([
  [301, 'permanent permanently movedpermanently perm dauerhaft permanente définitive'],
  [302, 'temporary temporarily temp found movedtemporarily temporär vorübergehend temporaire'],
  [302, 'temporal temporanea tijdelijk'],
  [303, 'seeother'],
  [404, 'notfound'],
  [410, 'gone'],
]);

/** Any number: the rule schema says which statuses there are. */
export function readStatus(text: string): number | undefined {
  const digits = /^(?:\D*[ (])?([1-5]\d\d)(?:[.,]0+)?(?:[^\d.,]\D*)?$/.exec(text)?.[1];
  return readWholeNumber(digits ?? text) ?? statusWord(text.replace(/ redirect$/i, ''));
}

export function resemblesStatus(text: string): boolean {
  return /\b(temp[oaer]|perm[aei]n)/i.test(text) || statusWord.resembles(text);
}

/** `start` and `end` cut anywhere in a path, and become regular expressions. */
export type WrittenMatch = MatchKind | 'start' | 'end';

export const readMatch = vocabulary<WrittenMatch>([
  ['exact', 'exact exactmatch plain literal equals exakt'],
  ['pattern', 'pattern placeholders placeholder'],
  ['prefix', 'prefix'],
  ['regex', 'regex regexp regexmatch regularexpression'],
  ['contains', 'contains'],
  ['start', 'start startswith beginswith'],
  ['end', 'end endswith'],
]);

/** Takes `12`, `12.0`, `1,200`, `1.200` and `1.2E+03`. A whole number has no other reading. */
export function readWholeNumber(text: string): number | undefined {
  const signed = text.normalize('NFKC').replace('−', '-');
  const grouped = /^([+-]?\d{1,3}(?:([,.'’\s])\d{3})(?:\2\d{3})*)(?:[.,]00?)?$/.exec(signed)?.[1];
  const digits = grouped?.replace(/[^\d-]/g, '') ?? signed.replace(',', '.');
  const number = /^[+-]?\d+(\.\d+)?(e\+?\d+)?$/i.test(digits) ? Number(digits) : NaN;
  return Number.isSafeInteger(number) ? number : undefined;
}

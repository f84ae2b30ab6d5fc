import { memoizeText } from '@/lib/base/memoize';

/** A part of a path, or a title, in the forms in which it is compared. */
export interface Phrase {
  text: string;
  /** Its letters and digits alone, so that `aboutUs`, `about-us` and `aboutus` are the same. */
  key: string;
  words: readonly string[];
  /** Each run of three letters in the key, as a number. */
  trigrams: readonly number[];
}

const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|[\p{Lo}\p{Lm}\p{M}]+/gu;
/** In other scripts a mark makes another letter, and stays. */
const ACCENTS = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}])\p{M}+/gu;
const WRITTEN_WITHOUT_SPACES = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}]/u;
/** Letters with no accent to drop, as slugs spell them. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
};
const NOT_ASCII = /[^ -~]/;
const MIN_MISSPELT_LENGTH = 5;
const MIN_INNER_LENGTH = 4;
const NEARLY = 0.75;
const MAX_COMPOUND_LENGTH = 40;

export const readPhrase = memoizeText(20_000, (text): Phrase => {
  const words = writtenWords(withoutAccents(text)).map(inLowerCase);
  const key = withoutUmlauts(words.join(''));
  const comparable = words.flatMap(inPairsIfUnspaced).map(withoutUmlauts).map(inSingular);
  return { text, key, words: [...new Set(comparable)], trigrams: trigramsOf(key) };
});

/** From 0 to 1: how many of their runs of three letters two phrases share. */
export function spellingLikeness(one: Phrase, other: Phrase): number {
  let shared = 0;
  for (const trigram of one.trigrams) if (other.trigrams.includes(trigram)) shared += 1;
  return shared && (2 * shared) / (one.trigrams.length + other.trigrams.length);
}

/** One letter added, dropped, changed or swapped with the next. Another number is no slip. */
export function isOneSlipApart(one: string, other: string): boolean {
  const isComparable =
    Math.abs(one.length - other.length) <= 1 &&
    Math.max(one.length, other.length) >= MIN_MISSPELT_LENGTH;
  if (!isComparable) return false;
  let start = 0;
  while (start < one.length && one[start] === other[start]) start += 1;
  let [end, otherEnd] = [one.length, other.length];
  while (end > start && otherEnd > start && one[end - 1] === other[otherEnd - 1]) {
    end -= 1;
    otherEnd -= 1;
  }
  const width = Math.max(end, otherEnd) - start;
  const isSwap = width === 2 && one[start] === other[start + 1] && one[start + 1] === other[start];
  const isSlip = width === 1 || (isSwap && end === otherEnd);
  return isSlip && !/\d/.test(one.slice(start, end) + other.slice(start, otherEnd));
}

/** 1 if the word is among the words, less if it is there misspelt or run together, or else 0. */
export function presence(word: string, words: readonly string[], letters: string): number {
  if (words.includes(word)) return 1;
  if (word.length < MIN_INNER_LENGTH || isNumber(word)) return 0;
  const isNear =
    letters.includes(word) ||
    words.some((other) => isMostOf(word, other) || isOneSlipApart(word, other));
  return isNear ? NEARLY : 0;
}

/** An unknown word as the two known ones that it is made of, if it is. */
export function splitCompound(word: string, isKnown: (word: string) => boolean): string[] {
  if (word.length > MAX_COMPOUND_LENGTH || isNumber(word) || isKnown(word)) return [word];
  for (let at = 2; at <= word.length - 3; at++) {
    const halves = [inSingular(word.slice(0, at)), word.slice(at)];
    if (halves.every(isKnown)) return halves;
  }
  return [word];
}

export function isNumber(word: string): boolean {
  return word < ':';
}

/** The words of a text, as it spells them. */
export function writtenWords(text: string): string[] {
  return text.match(WORD) ?? [];
}

function isMostOf(word: string, part: string): boolean {
  const isLong = part.length >= MIN_INNER_LENGTH && part.length * 2 > word.length;
  return isLong && (word.startsWith(part) || word.endsWith(part));
}

function withoutAccents(text: string): string {
  return NOT_ASCII.test(text) ? text.normalize('NFKD').replace(ACCENTS, '').normalize() : text;
}

function inLowerCase(word: string): string {
  return word.toLowerCase().replace(/[^ -~]/g, (letter) => PLAIN_SPELLINGS[letter] ?? letter);
}

/** A slug spells ü as u or as ue. */
function withoutUmlauts(word: string): string {
  return word.replace(/([aou])e/g, '$1');
}

function inSingular(word: string): string {
  return word.length > 3 && word.endsWith('s') && !word.endsWith('ss') ? word.slice(0, -1) : word;
}

/** Where no spaces tell the words apart, each two neighbouring characters stand in for one. */
function inPairsIfUnspaced(word: string): string[] {
  if (!NOT_ASCII.test(word) || !WRITTEN_WITHOUT_SPACES.test(word)) return [word];
  const characters = [...word];
  if (characters.length === 1) return characters;
  return characters.slice(1).map((character, at) => characters[at] + character);
}

function trigramsOf(key: string): number[] {
  const padded = `^${key}$`;
  const trigrams = new Set<number>();
  for (let at = 0; at < key.length; at++) {
    const pair = padded.charCodeAt(at) * 1021 + padded.charCodeAt(at + 1);
    trigrams.add((pair * 1021 + padded.charCodeAt(at + 2)) % 2 ** 30);
  }
  return [...trigrams];
}

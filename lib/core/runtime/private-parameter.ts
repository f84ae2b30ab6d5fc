// In doubt a parameter is private: a lost query costs a suggestion, while a leaked one may cost an account.
import type { Parameter } from '@/lib/base/query-string';
import { decode } from '@/lib/base/url-text';

/** These count wherever they stand in a name, and the short ones only as a word of it. */
const PRIVATE_IN_NAME =
  /token|secret|passw|passphrase|sess(?:ion|id)|(?:api|access)-?key|signature|credential|e-?mail|nonce|[cx]srf|authoriz/i;
const PRIVATE_WORD =
  /^(?:key|code|pass|pwd?|auth|sig|s?sid|cfid|jwt|otp|pin|hash|hmac|ticket|mail|phone|tel|ssn|iban|cvv)$/i;
/** A word, an abbreviation or a number. */
const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;

const PRIVATE_VALUES = [
  /\S[@＠]\S/,
  // A UUID, a hash, and the number of a card. An ISBN has 13 digits.
  /[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-|[\da-f]{16}|(?:\d[ +-]?){14}/i,
  /[a-z\d]{32}/i,
];
const MIN_RANDOM_LENGTH = 16;
/** Random text turns between letters, capitals and digits at about every second character. */
const RANDOM_TURNS = 0.25;
/** Names in both cases seldom turn at all, other than to start a word. */
const RANDOM_TURNS_IN_MIXED_CASE = 0.12;
/** As the second word of `contactUs` is. */
const NEXT_WORD = /(?<=[a-z])(?:[A-Z][a-z]{0,2}[aeiouy]|[AEIOU][a-z])/g;

/** Whether it looks like a secret or an e-mail address, or holds a URL with one. */
export function isPrivateParameter({ raw }: Parameter): boolean {
  // A URL within a URL is encoded once more at each level.
  const text = decode(decode(decode(raw, ''), ''), '');
  const names = text.split(/[?&;#]/).flatMap((pair) => pair.split('=').slice(0, -1));
  return (
    names.some(isPrivateName) ||
    PRIVATE_VALUES.some((kind) => kind.test(text)) ||
    text.split(/[^\w+/.~-]/).some(looksRandom)
  );
}

function isPrivateName(name: string): boolean {
  const words = name.match(PIECE) ?? [];
  return PRIVATE_IN_NAME.test(name) || words.some((word) => PRIVATE_WORD.test(word));
}

function looksRandom(text: string): boolean {
  if (text.length < MIN_RANDOM_LENGTH) return false;
  const runs = text.match(/[a-z\d]+/gi) ?? [];
  const count = (kind: RegExp): number => text.match(kind)?.length ?? 0;
  const turns = count(PIECE) - runs.length - count(NEXT_WORD);
  const share = /[a-z][A-Z]|[A-Z]{2}[a-z]/.test(text) ? RANDOM_TURNS_IN_MIXED_CASE : RANDOM_TURNS;
  return turns >= text.length * share || runs.some(isLongAndMixed);
}

function isLongAndMixed(run: string): boolean {
  return run.length >= MIN_RANDOM_LENGTH && /\d[a-z]/i.test(run);
}

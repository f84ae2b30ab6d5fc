/**
 * URL text has two forms here. Raw text is what travels: ASCII, with percent escapes. Decoded
 * text is what is compared. In it, an escape that must not turn into its character (`%2F`, a
 * control character, a byte that is not UTF-8) is "sealed": it becomes the lone surrogate
 * U+DC00 + byte. That is one character, so no match can split it, and no real text holds it.
 */
const SEAL = 0xdc00;
const SEALED = /[\udc00-\udcff]/gu;

const TAIL = '%[89ab][\\da-f]';
/** One percent-encoded UTF-8 character, or else one byte. */
const ESCAPE = new RegExp(
  `%[cd][\\da-f]${TAIL}|%e[\\da-f](?:${TAIL}){2}|%f[0-4](?:${TAIL}){3}|%[\\da-f]{2}`,
  'gi',
);
const NEEDS_DECODING = /[^ -$&-~]/;
/** Within Latin-1, only the micro sign folds to something else than its own lower case. */
const BEYOND_LOWER_CASE = /[^ -´¶-ÿ]/;
const UNSAFE_IN_PATH = /[^!$%&'()*+,\-./\w:;=@[\]^|~]/gu;
const UNSAFE_IN_QUERY = /[^!-~]|["<>#]/gu;
/** What NFC may join: a character with its accents, or the parts of a Hangul syllable. No slash. */
const LETTER_WITH_MARKS = /\/|.(?:\p{M}|[\u1160-\u11ff])*/gsu;
const LONE_PERCENT = /%(?![\da-f]{2})/gi;

export function seal(character: string): string {
  return String.fromCharCode(SEAL + character.charCodeAt(0));
}

/** Percent-decodes once, to NFC. Escapes of the `reserved` characters are sealed. */
export function decode(raw: string, reserved = '/'): string {
  return NEEDS_DECODING.test(raw) ? unescape(raw, reserved).normalize() : raw;
}

/** Decodes the name or value of a parameter, where a plus is a space. */
export function decodeParameter(raw: string): string {
  return decode(raw.replaceAll('+', ' '), '');
}

/** The raw text behind a slice of `decode(raw)`, so that a capture keeps the visitor's bytes. */
export function rawSlice(raw: string, start: number, end: number): string {
  if (!raw.includes('%')) return raw.slice(start, end);
  const text = unescape(raw, '');
  return raw.slice(rawOffset(raw, text, start), rawOffset(raw, text, end));
}

/** Lower case, letter by letter: the length stays, and no letter depends on its neighbours. */
export function foldCase(text: string): string {
  return BEYOND_LOWER_CASE.test(text) ? Array.from(text, foldLetter).join('') : text.toLowerCase();
}

export function trimSlashes(path: string): string {
  let end = path.length;
  while (path[end - 1] === '/') end -= 1;
  return path.slice(0, end);
}

/** Escapes what cannot travel in a path. Existing escapes stay as they are. */
export function escapePath(text: string): string {
  return text.replace(UNSAFE_IN_PATH, escapeCharacter);
}

/** Escapes what cannot travel in a query or fragment. Existing escapes stay as they are. */
export function escapeQuery(text: string): string {
  return text.replace(UNSAFE_IN_QUERY, escapeCharacter);
}

export function escapeLonePercent(text: string): string {
  return text.replace(LONE_PERCENT, '%25');
}

/** Decoded text as well-formed text: sealed bytes and percent signs are escapes again. */
export function unseal(decoded: string): string {
  return decoded.replaceAll('%', '%25').replace(SEALED, escapeCharacter);
}

export function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80 || (code >= SEAL && code <= SEAL + 0xff)) {
    return `%${(code & 0xff).toString(16).toUpperCase().padStart(2, '0')}`;
  }
  return encodeURIComponent(character.replace(/\p{Cs}/u, '\ufffd'));
}

/** The text before the first `separator` and the text after it, which is empty if there is none. */
export function splitAt(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

function unescape(raw: string, reserved: string): string {
  return raw
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(ESCAPE, (escape) => unescapeCharacter(escape, reserved))
    .replace(/[^ -~\x80-\uffff]/g, seal);
}

function unescapeCharacter(escape: string, reserved: string): string {
  if (escape.length === 3) {
    const byte = String.fromCharCode(parseInt(escape.slice(1), 16));
    return byte > '~' || reserved.includes(byte) ? seal(byte) : byte;
  }
  try {
    return decodeURIComponent(escape);
  } catch {
    // Shaped like UTF-8, but an overlong form or a surrogate.
    return escape.replace(/%../g, (byte) => unescapeCharacter(byte, reserved));
  }
}

function rawOffset(raw: string, text: string, normalizedOffset: number): number {
  let offset = 0;
  for (const character of text.slice(0, offsetBeforeNfc(text, normalizedOffset))) {
    const isEscaped = /^%[\da-f]{2}/i.test(raw.slice(offset, offset + 3));
    offset += isEscaped ? escapeCharacter(character).length : character.length;
  }
  return offset;
}

/** Where an offset into the NFC form of `text` lies in `text` itself. */
function offsetBeforeNfc(text: string, offset: number): number {
  if (text.normalize() === text) return offset;
  let passed = 0;
  for (const { 0: letter, index } of text.matchAll(LETTER_WITH_MARKS)) {
    if (passed >= offset) return index;
    passed += letter.normalize().length;
  }
  return text.length;
}

function foldLetter(letter: string): string {
  // The Turkish dotless i is a letter of its own, though its capital is the plain I.
  if (letter === 'ı') return letter;
  const upper = letter.toUpperCase();
  const lower = (upper.length === letter.length ? upper : letter).toLowerCase();
  return lower.length === letter.length ? lower : letter;
}

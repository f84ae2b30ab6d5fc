// The indexes file rules under numbers, not text: a lookup then cuts no strings, and among a million
// rules it reads far less memory. A clash only adds a candidate, and every candidate is judged.

const SLASH = 0x2f;
const DOT = 0x2e;
const START = 0x811c9dc5 | 0;

/** By character code: the lower-case code where a path may hold it as it is, and otherwise 0. */
const PLAIN_FOLDED = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[\w\-./~:@!$&'()*+,;=]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});

export const NOT_PLAIN = -1;

export function hashText(text: string, start = 0, end = text.length): number {
  let hash = START;
  for (let at = start; at < end; at += 1) hash = mix(hash, text.charCodeAt(at));
  return finish(hash);
}

/**
 * The `hashText` of a path's key, in one pass and without making the key. `NOT_PLAIN` unless the
 * text from `start` on is a path that needs no escaping, decoding or splitting, as most do not.
 */
export function hashPlainPath(text: string, start: number): number {
  if (text.charCodeAt(start) !== SLASH) return NOT_PLAIN;
  let hash = START;
  let beforeFinalSlashes = START;
  let previous = 0;
  for (let at = start; at < text.length; at += 1) {
    const code = text.charCodeAt(at);
    const folded = code < 128 ? PLAIN_FOLDED[code] : 0;
    if (!folded || (folded === DOT && previous === SLASH)) return NOT_PLAIN;
    hash = mix(hash, folded);
    if (folded !== SLASH) beforeFinalSlashes = hash;
    previous = folded;
  }
  return finish(beforeFinalSlashes);
}

/** The hash of two numbers in this order. */
export function combineHashes(first: number, second: number): number {
  return finish(Math.imul(Math.imul(first + 1, 0x85ebca6b) ^ second, 0xc2b2ae35));
}

/** One step of FNV-1a. */
function mix(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x01000193);
}

/** Thirty bits, which JavaScript engines hold without a box. */
function finish(hash: number): number {
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

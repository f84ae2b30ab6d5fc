import { randomInt } from 'node:crypto';

/** Nothing that is misread in print (0, O, 1, l, I), and no vowels to spell words with. */
const ALPHABET = '23456789bcdfghjkmnpqrstvwxzBCDFGHJKLMNPQRSTVWXZ';
const LENGTH = 7;

export function generateKey(): string {
  return Array.from({ length: LENGTH }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
}

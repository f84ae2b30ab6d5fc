import { expect, test } from 'vitest';
import { trimInvisible, withoutInvisible } from './invisible';

test.each([
  ['/a\u200bb\u200e', '/ab'],
  ['\u202a /old \u202c', '/old'],
  ['/Stra\u00adße\ufeff/\u2060x', '/Straße/x'],
  ['/a\u200db\u200c', '/ab'],
  ['/ö\u200cä', '/öä'],
  ['/a\ufe0f', '/a'],
  ['/سلام\u200f\u200c/', '/سلام/'],
])('%j loses its invisible characters', (text, visible) => {
  expect(withoutInvisible(text)).toBe(visible);
});

test.each([
  ['Persian', '/می\u200cخواهم'],
  ['Devanagari', '/क्\u200dष'],
  ['the end of a Malayalam word', '/അവന്\u200d/'],
  ['a family', '/👨\u200d👩\u200d👧'],
  ['a heart on fire', '/❤\ufe0f\u200d🔥'],
  ['a keycap', '/1\ufe0f\u20e3'],
  ['the flag of Wales', '/🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}'],
  ['an encoded URL', '/a%E2%80%8B'],
])('%s keeps what it needs', (_, text) => expect(withoutInvisible(text)).toBe(text));

test('trimming leaves the inside alone', () => {
  expect(trimInvisible('\u200e a\u200fb \u200b')).toBe('a\u200fb');
  expect(trimInvisible('\u200e \u200b')).toBe('');
});

import { expect, test } from 'vitest';
import { suggestFileSlug, suggestSlug } from './suggest-slug';

test.each([
  ["What's new?", 'whats-new'],
  [' 50% off / Sale #2 ', '50-off-sale-2'],
  ['U\u0308ber uns', 'über-uns'],
  ['हिन्दी समाचार', 'हिन्दी-समाचार'],
  ['..', ''],
])('the title %j gives the slug %j', (title, slug) => {
  expect(suggestSlug(title)).toBe(slug);
});

test.each([
  ['Price list (2).PDF', 'price-list-2.pdf'],
  ['backup.tar.gz', 'backup.tar.gz'],
  ['%%.png', 'file.png'],
])('the file %j gives the slug %j', (name, slug) => {
  expect(suggestFileSlug(name)).toBe(slug);
});

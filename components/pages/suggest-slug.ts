/** "What's new?" gives `whats-new`. Letters of any script stay. */
export function suggestSlug(title: string): string {
  const words = title
    .normalize()
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words?.join('-') ?? '';
}

/** "Price list (2).PDF" gives `price-list-2.pdf`. */
export function suggestFileSlug(fileName: string): string {
  const [name = '', ...rest] = fileName.split('.').map(suggestSlug);
  return [name || 'file', ...rest.filter(Boolean)].join('.');
}

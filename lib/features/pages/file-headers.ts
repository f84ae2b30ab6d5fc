/** Types that a browser shows without running anything. */
const SHOWN = new Map([
  ['avif', 'image/avif'],
  ['gif', 'image/gif'],
  ['ico', 'image/x-icon'],
  ['jpeg', 'image/jpeg'],
  ['jpg', 'image/jpeg'],
  ['png', 'image/png'],
  ['webp', 'image/webp'],
  ['mp3', 'audio/mpeg'],
  ['mp4', 'video/mp4'],
  ['webm', 'video/webm'],
  ['txt', 'text/plain; charset=utf-8'],
]);

/** These can hold script, so they download. An SVG still shows as a page's image, where it runs none. */
const DOWNLOADED = new Map([
  ['pdf', 'application/pdf'],
  ['svg', 'image/svg+xml'],
]);

/** The type follows from the name alone. What the uploader claimed is never sent. */
export function fileHeaders(name: string): Record<string, string> {
  const ending = /\.([^.]+)$/.exec(name.toLowerCase())?.[1] ?? '';
  const encodedName = encodeURIComponent(name).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16)}`,
  );
  return {
    'content-type': SHOWN.get(ending) ?? DOWNLOADED.get(ending) ?? 'application/octet-stream',
    'content-disposition': `${SHOWN.has(ending) ? 'inline' : 'attachment'}; filename*=UTF-8''${encodedName}`,
    'content-security-policy': "sandbox; default-src 'none'; img-src 'self'; media-src 'self'",
    'x-content-type-options': 'nosniff',
  };
}

import { createHash } from 'node:crypto';
import MarkdownIt from 'markdown-it';

// Raw HTML stays text, and markdown-it makes no link of javascript:, vbscript:, file: or data:.
const markdown = new MarkdownIt({ html: false });

const STYLE = `
:root { color-scheme: light dark; font: 17px/1.6 system-ui, sans-serif }
body { max-width: 44rem; margin: 0 auto; padding: 2rem 1.5rem 4rem; overflow-wrap: break-word }
header { padding-bottom: 1rem; border-bottom: 1px solid #8884; font-weight: 600 }
h1, h2, h3 { line-height: 1.25 }
img { max-width: 100% }
pre { overflow-x: auto; padding: 1rem; background: #8882; border-radius: 6px }
blockquote { margin-left: 0; padding-left: 1rem; border-left: 3px solid #8884 }
table { border-collapse: collapse }
th, td { padding: 0.3rem 0.8rem; border: 1px solid #8884 }
`;

const sha256 = (text: string): string => createHash('sha256').update(text).digest('base64');
/** The only style attributes that Markdown makes: those of a table's columns. */
const ALIGNMENTS = ['left', 'center', 'right'].map((side) => `text-align:${side}`);
const STYLE_HASHES = [STYLE, ...ALIGNMENTS].map((text) => `'sha256-${sha256(text)}'`);

export const PAGE_POLICY = [
  "default-src 'none'",
  `style-src 'unsafe-hashes' ${STYLE_HASHES.join(' ')}`,
  "img-src 'self' https: data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

interface PageView {
  siteName: string;
  locale: string;
  title: string;
  path: string;
  body: string;
}

export function renderPage({ siteName, locale, title, path, body }: PageView): string {
  const text = markdown.utils.escapeHtml;
  return `<!doctype html>
<html lang="${text(locale.replaceAll('_', '-') || 'en')}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text(title)} · ${text(siteName)}</title>
<link rel="canonical" href="${text(encodeURI(path))}">
<style>${STYLE}</style>
<header>${text(siteName)}</header>
<main>
<h1>${text(title)}</h1>
${markdown.render(body)}</main>
</html>`;
}

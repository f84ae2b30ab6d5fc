import { SaxesParser } from 'saxes';
import { WaypostError } from '@/lib/base/errors';
import { withoutInvisible } from '@/lib/base/invisible';
import { createPace } from '@/lib/base/pace';
import { addEntry, emptyUrlFile, type UrlFile } from './url-list';

const FORMATS = new Map<string, UrlFile['format']>([
  ['urlset', 'sitemap'],
  ['sitemapindex', 'sitemap-index'],
]);

/** The depth of an entry's own `loc`. That of an image or a video lies deeper, or has another prefix. */
const LOC_DEPTH = 3;

export async function readSitemap(chunks: AsyncIterable<string>): Promise<UrlFile> {
  const parser = new SaxesParser();
  const list = emptyUrlFile('sitemap');
  let locName = '';
  let depth = 0;
  let loc: string | null = null;

  parser.on('opentag', ({ name }) => {
    depth += 1;
    if (depth === 1) {
      const prefix = name.slice(0, name.indexOf(':') + 1);
      list.format = formatOf(name.slice(prefix.length));
      locName = `${prefix}loc`;
    } else if (depth === LOC_DEPTH && name === locName) loc = '';
  });
  const collect = (text: string): void => {
    if (loc !== null) loc += text;
  };
  parser.on('text', collect);
  parser.on('cdata', collect);
  parser.on('closetag', () => {
    if (depth-- !== LOC_DEPTH || loc === null) return;
    if (loc.trim() !== '') addEntry(list, { url: withoutInvisible(loc.trim()), line: parser.line });
    loc = null;
  });
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^(\d+):\d+: /, 'Line $1: ');
    throw new WaypostError('unreadable', `This sitemap is cut short or is not valid XML. ${cause}`);
  });

  // Plug-ins often print empty lines before the XML declaration, and search engines forgive it.
  let hasStarted = false;
  const pace = createPace();
  for await (const chunk of chunks) {
    const text: string = hasStarted ? chunk : chunk.trimStart();
    hasStarted ||= text !== '';
    parser.write(text);
    await pace();
  }
  parser.close();
  return list;
}

function formatOf(rootName: string): UrlFile['format'] {
  const format = FORMATS.get(rootName);
  if (format) return format;
  const message = `This is not a sitemap: it starts with <${rootName.slice(0, 40)}>, not <urlset>. If a browser saved it, save the page's source instead.`;
  throw new WaypostError('unreadable', message);
}

import { isWaypostError, WaypostError } from '@/lib/errors';
import { readBytes } from '../file/bytes';
import { detectEncoding, textChunks } from '../file/encoding';
import { MAX_ROWS } from '../limits';
import { readSitemap } from './sitemap';
import { emptyUrlFile, type UrlList } from './url-list';
import { readUrlTable } from './url-table';

export type { UrlEntry, UrlFormat, UrlList } from './url-list';

/** Twice what the sitemap protocol allows in one file. */
export const MAX_URL_FILE_MEGABYTES = 100;

/** Reads a sitemap, a sitemap index, or a list or table of URLs, each plain or gzipped. */
export async function readUrls(given: Blob): Promise<UrlList> {
  const [first, second] = await readBytes(given, 0, 2);
  const file = first === 0x1f && second === 0x8b ? await gunzip(given) : given;
  if (file.size === 0) throw new WaypostError('unreadable', 'This file is empty.');
  requireWithinSize(file.size);

  const encoding = await detectEncoding(file);
  const start = new TextDecoder(encoding).decode(await readBytes(file, 0, 4096));
  const list = start.trimStart().startsWith('<')
    ? await readSitemap(textChunks(file, encoding))
    : {
        ...emptyUrlFile('list'),
        entries: (await readUrlTable(file, encoding).catch(inOurWords)).map((url) => ({ url })),
      };
  if (list.entries.length > MAX_ROWS) {
    throw new WaypostError('too_large', 'This file has more than 1,000,000 URLs, the limit.');
  }
  return { ...list, urls: list.entries.map(({ url }) => url) };
}

async function gunzip(file: Blob): Promise<Blob> {
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const parts: BlobPart[] = [];
  try {
    for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
      requireWithinSize((size += next.value.length));
      parts.push(next.value);
    }
  } catch (error) {
    await reader.cancel().catch(() => undefined);
    if (isWaypostError(error)) throw error;
    throw new WaypostError(
      'unreadable',
      'This gzip file is damaged or cut short. Download it again.',
    );
  }
  return new Blob(parts);
}

function requireWithinSize(bytes: number): void {
  if (bytes <= MAX_URL_FILE_MEGABYTES * 1024 * 1024) return;
  const message = `Unpacked, this file is over the limit of ${MAX_URL_FILE_MEGABYTES} MB. Split it.`;
  throw new WaypostError('too_large', message);
}

/** The table reader's refusals ask for a list of redirects. */
function inOurWords(error: unknown): never {
  if (!isWaypostError(error) || error.code !== 'unreadable') throw error;
  const message = 'This file holds no URLs. Bring a sitemap, or a list with one URL on each line.';
  throw new WaypostError('unreadable', message);
}

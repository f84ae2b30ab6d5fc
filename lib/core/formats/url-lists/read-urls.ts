import { isWaypostError, WaypostError } from '@/lib/base/errors';
import { DEFAULT_MATCH_SETTINGS } from '@/lib/core/engine';
import type { QuerySettings } from '@/lib/core/runtime/kept-query';
import { byteChunks, readBytes } from '../file/bytes';
import { detectEncoding, readText, textChunks, wideEncoding } from '../file/encoding';
import { detectFileKind } from '../file/file-kind';
import { gunzip, isGzip } from '../file/gzip';
import { linesOf, readLines } from '../file/lines';
import { listZip, unpack } from '../file/zip';
import { openTables } from '../table/open-tables';
import { isLog, readLog } from './read-log';
import { readSitemap } from './sitemap';
import { isPlainList, readUrlLines } from './url-lines';
import type { UrlFile, UrlList } from './url-list';
import { readUrlTables } from './url-table';

export type { UrlEntry, UrlList } from './url-list';

/** Twice what the sitemap protocol allows in one file. */
const MAX_URL_FILE_MEGABYTES = 100;
/** A log is never held, so this only limits the time that it takes. */
const MAX_LOG_MEGABYTES = 2000;
const START_BYTES = 64 * 1024;

/** Each call starts a new pass over a file's bytes. */
type Bytes = () => AsyncIterable<Uint8Array>;

/** Reads a sitemap or its index, a list or table of URLs, or an access log: plain, gzipped or zipped. */
export async function readUrls(
  given: Blob,
  settings: QuerySettings = DEFAULT_MATCH_SETTINGS,
): Promise<UrlList> {
  const file = await readPacked(given, settings);
  return { ...file, urls: file.entries.map(({ url }) => url) };
}

async function readPacked(file: Blob, settings: QuerySettings): Promise<UrlFile> {
  if (await isGzip(file)) return readContent(() => gunzip(file), settings);
  const [only, ...others] = await zippedFiles(file);
  if (!only) return readContent(() => byteChunks(file), settings, file);
  if (others.length === 0) return readContent(only, settings);

  const tables = [];
  for (const bytes of [only, ...others]) {
    if (isLog(await linesOf((await readStart(bytes)).text))) {
      throw new WaypostError(
        'unreadable',
        'This zip file holds several logs. Bring each by itself.',
      );
    }
    tables.push(...(await gather(bytes).then(openTables).catch(passOver)));
  }
  return requireUrls(await readUrlTables(tables));
}

/** None for a workbook, though that is a zip file too. */
async function zippedFiles(file: Blob): Promise<Bytes[]> {
  if (String.fromCharCode(...(await readBytes(file, 0, 4))) !== 'PK\x03\x04') return [];
  const entries = await listZip(file).catch((error: unknown) => {
    if (!isWaypostError(error) || error.code !== 'unreadable') throw error;
    throw new WaypostError('unreadable', 'This file is damaged or cut short. Download it again.');
  });
  if (
    entries.has('[content_types].xml') ||
    entries.has('xl/workbook.xml') ||
    entries.has('mimetype')
  ) {
    return [];
  }
  return [...entries]
    .filter(([name, { size }]) => size > 0 && !/(?:^|\/)(?:\.|__macosx)/.test(name))
    .map(([, entry]) => unpack.bind(null, file, entry));
}

/** `whole` saves gathering bytes that are a file already. */
async function readContent(bytes: Bytes, settings: QuerySettings, whole?: Blob): Promise<UrlFile> {
  const start = await readStart(bytes);
  if (start.text === '') throw new WaypostError('unreadable', 'This file is empty.');
  if (isLog(await linesOf(start.text))) {
    return readLog(
      readLines(decodeAll(limited(bytes(), MAX_LOG_MEGABYTES), start.encoding)),
      settings,
    );
  }

  const file = whole ?? (await gather(bytes));
  requireWithin(MAX_URL_FILE_MEGABYTES, file.size);
  const encoding = await detectEncoding(file);
  const text = await readText(file.slice(0, START_BYTES), encoding);
  if (text.trimStart().startsWith('<')) return readSitemap(textChunks(file, encoding));
  const isText = (await detectFileKind(file).catch(inOurWords)) === 'text';
  return requireUrls(
    isText && isPlainList(await linesOf(text))
      ? await readUrlLines(readLines(textChunks(file, encoding)))
      : await readUrlTables(await openTables(file)),
  );
}

async function readStart(bytes: Bytes): Promise<{ text: string; encoding: string }> {
  const parts: BlobPart[] = [];
  let size = 0;
  for await (const part of bytes()) {
    parts.push(part.slice(0, START_BYTES));
    if ((size += part.length) >= START_BYTES) break;
  }
  const start = await readBytes(new Blob(parts), 0, START_BYTES);
  const encoding = wideEncoding(start.subarray(0, 1024)) ?? 'utf-8';
  return { text: new TextDecoder(encoding).decode(start), encoding };
}

async function* decodeAll(
  parts: AsyncIterable<Uint8Array>,
  encoding: string,
): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding);
  for await (const part of parts) yield decoder.decode(part, { stream: true });
}

async function gather(bytes: Bytes): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const part of limited(bytes(), MAX_URL_FILE_MEGABYTES)) parts.push(part.slice());
  return new Blob(parts);
}

async function* limited(
  parts: AsyncIterable<Uint8Array>,
  megabytes: number,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const part of parts) {
    requireWithin(megabytes, (size += part.length));
    yield part;
  }
}

function requireWithin(megabytes: number, bytes: number): void {
  if (bytes <= megabytes * 1024 * 1024) return;
  const message = `Unpacked, this file is over the limit of ${megabytes} MB. Split it.`;
  throw new WaypostError('too_large', message);
}

const NO_URLS =
  'This file holds no URLs. Bring a sitemap, a crawl, an access log, or a list with one URL on each line, starting with / or https://.';

function requireUrls(file: UrlFile): UrlFile {
  if (file.entries.length > 0) return file;
  const [first] = file.unreadable.examples;
  const cause = first ? ` Line ${first.line}: ${first.reason}` : '';
  throw new WaypostError('unreadable', NO_URLS + cause);
}

/** Some of the refusals of a file's kind ask for a list of redirects. */
function inOurWords(error: unknown): never {
  const asksForRedirects = isWaypostError(error) && error.message.includes('redirect');
  throw asksForRedirects ? new WaypostError('unreadable', NO_URLS) : error;
}

/** A picture or a PDF beside the tables is no fault of theirs. */
function passOver(error: unknown): [] {
  if (isWaypostError(error) && /not (?:a list|text)/.test(error.message)) return [];
  throw error;
}

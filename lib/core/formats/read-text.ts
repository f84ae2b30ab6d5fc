import { WaypostError } from '@/lib/base/errors';
import { hasInvisible, replaceInvisible } from '@/lib/base/invisible';
import { EDITABLE_FIELDS } from '@/lib/core/model/rule-fields';
import { MAX_ROWS, MAX_SERVER_FILE_BYTES, serverFileTooLarge, tooManyRows } from './common/limits';
import type { Encoding } from './common/options';
import { INVISIBLE_LEFT_OUT, type ReadItem, type Reading, type TextFormat } from './common/reading';
import { TEXT_COLUMN } from './common/rejected-rows';
import { readText, textChunks } from './file/encoding';
import { looksLikeJson, strictJson } from './json/lenient-json';
import { SERVER_FORMATS } from './servers';

const ITEMS_PER_SLICE = 500;

/** Reads a server file or JSON, which is held whole once it is known to be within the limits. */
export async function readWholeText(
  file: Blob,
  encoding: Encoding,
  format: TextFormat,
): Promise<Reading> {
  const isServerFile = SERVER_FORMATS.includes(format);
  const isSmall = file.size <= MAX_SERVER_FILE_BYTES;
  if (isServerFile && !isSmall) throw serverFileTooLarge();
  if (format.entryMark) await checkEntryCount(file, encoding, format.entryMark);

  const written = await readText(file, encoding);
  const text = isSmall && looksLikeJson(written.slice(0, 10_000)) ? strictJson(written) : written;
  return {
    detected: { format: format.id, formatLabel: format.label, encoding },
    header: isServerFile ? [TEXT_COLUMN] : [...EDITABLE_FIELDS, 'id', 'createdAt'],
    async *items() {
      const slice: ReadItem[] = [];
      let isEmpty = true;
      for (const item of isServerFile ? readVisible(format, text) : format.read(text)) {
        isEmpty = false;
        if (slice.push(item) === ITEMS_PER_SLICE) yield slice.splice(0);
      }
      if (isEmpty && isServerFile) {
        const message = `No redirects were found in this file, read as ${format.label}.`;
        throw new WaypostError('unreadable', message);
      }
      yield slice;
    },
  };
}

/** Invisible characters go before a server file is parsed, or they would hide its syntax. */
function* readVisible(format: TextFormat, text: string): Generator<ReadItem> {
  const visible = replaceInvisible(text, () => '');
  const lines = visible === text ? [] : text.split(/\r\n?|\n/);
  for (const item of format.read(visible)) {
    if (item.kind === 'rule' && hasInvisible(lines[item.line - 1] ?? '')) {
      yield { kind: 'warning', line: item.line, message: INVISIBLE_LEFT_OUT };
    }
    yield item;
  }
}

/** A mark that is cut between two chunks is missed, so the exact count comes with the reading. */
async function checkEntryCount(file: Blob, encoding: Encoding, mark: RegExp): Promise<void> {
  let count = 0;
  for await (const text of textChunks(file, encoding)) {
    count += text.match(mark)?.length ?? 0;
    if (count > MAX_ROWS) throw tooManyRows();
  }
}

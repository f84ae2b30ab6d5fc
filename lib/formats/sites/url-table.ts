import { WaypostError } from '@/lib/errors';
import { readText } from '../file/encoding';
import { detectFileKind } from '../file/file-kind';
import type { Encoding } from '../options';
import { openTables } from '../table/open-tables';

const URL_OR_PATH = /^(?:https?:\/\/|\/)/i;

/** One URL on each line, or the first column of a table that holds URLs. */
export async function readUrlTable(file: Blob, encoding: Encoding): Promise<string[]> {
  const isText = (await detectFileKind(file)) === 'text';
  const urls = (isText && plainLines(await readText(file, encoding))) || (await urlColumn(file));
  if (urls.length === 0) throw new WaypostError('unreadable', 'This file holds no URLs.');
  return urls;
}

/** Null for a table. A URL may hold a comma, so it takes a separator on every line to make one. */
function plainLines(text: string): string[] | null {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  const rows = lines.filter((line) => !/^sep=.$/i.test(line));
  const isTable =
    rows.some((line) => /^"|\t/.test(line)) ||
    [',', ';', '|'].some((mark) => rows.length > 1 && rows.every((line) => line.includes(mark))) ||
    !rows.slice(1).every((line) => URL_OR_PATH.test(line));
  return isTable ? null : rows.filter((line) => URL_OR_PATH.test(line));
}

async function urlColumn(file: Blob): Promise<string[]> {
  const [table] = await openTables(file);
  const urls: string[] = [];
  let column = -1;
  for await (const rows of table.rows()) {
    for (const { cells } of rows) {
      if (column < 0) column = cells.findIndex((cell) => URL_OR_PATH.test(cell));
      const cell = cells[column] ?? '';
      if (URL_OR_PATH.test(cell)) urls.push(cell);
    }
  }
  return urls;
}

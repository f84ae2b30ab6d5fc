import type { Line } from '../file/lines';
import { readUrlCell, whyNoUrl } from './url-cells';
import { addEntry, emptyUrlFile, noteUnreadable, type UrlFile } from './url-list';

const SEPARATORS = [',', ';', '|'];

/** Whether there is one URL on each line. A URL may hold a comma, so one alone makes no table. */
export function isPlainList(firstLines: readonly Line[]): boolean {
  const texts = firstLines.map(({ text }) => text).filter((text) => !isRemark(text));
  if (texts.some((text) => /^"|\t/.test(text))) return false;
  const firstAt = texts.findIndex((text) => readUrlCell(text));
  const urls = texts.filter((text) => readUrlCell(text));
  const heading = texts[firstAt - 1] ?? '';
  const setsCellsApart = (mark: string): boolean => {
    const split = urls.filter((text) => text.includes(mark)).length;
    if (heading.includes(mark)) return split > 0;
    return split > 1 && split >= urls.length * 0.9;
  };
  const inLaterCell = texts.filter(
    (text) => !readUrlCell(text) && /[,;|] *"?(?:\/|http)/.test(text),
  );
  return urls.length > inLaterCell.length && !SEPARATORS.some(setsCellsApart);
}

export async function readUrlLines(slices: AsyncIterable<Line[]>): Promise<UrlFile> {
  const file = emptyUrlFile('list');
  for await (const lines of slices) {
    for (const { line, text } of lines) {
      if (isRemark(text)) continue;
      const url = readUrlCell(text);
      // One that looks like a path without its slash is not taken for a heading.
      const isHeading = file.entries.length === 0 && !/^\S*[-/.]\S*$/.test(text);
      if (url === undefined && !isHeading) noteUnreadable(file, line, whyNoUrl(text));
      else if (/\s(?:https?:\/)?\//i.test(url ?? '')) {
        noteUnreadable(file, line, 'This line holds more than one URL. Give each its own line.');
      } else if (url) addEntry(file, { url, line });
    }
  }
  return file;
}

/** Also Excel's hint at the separator, and its empty rows. */
function isRemark(text: string): boolean {
  return /^(?:#|"?sep=.|[,;|\s]+$)/i.test(text);
}

import { looksLikeAddress } from '../table/table';
import { readStatus, readWholeNumber } from '../table/words';

/** URLs hold commas and spaces too, so these part cells only where a URL or a status follows. */
const URL_START = String.raw`\/|https?:\/\/|[\w-]{1,63}\.[\w.-]{2,100}\/`;
/** Only statuses that can be expected, since `/article,123` is a fair URL. */
const STATUS_START = String.raw`(?:200|30[12378]|404|410|451)(?:$|[,;]|\s(?:\s|${URL_START}|\(?(?:ok|moved|found|see other|temp|perm|not found|gone|unavailable)))|(?:permanent|temporary)$`;
const GAP = new RegExp(
  String.raw`\s(?:->|=>|→)\s|\s{2,}|[\s,;](?=${URL_START}|${STATUS_START})|(?<=[\s,;][2-4]\d\d)[,;]`,
  'i',
);
const REASON_PHRASE = /^(?:https? )?([2-5]\d\d)(?:[\s(:-][^/]*)?$/i;

/** The cells of a line that was typed, with spaces, commas or an arrow between them. */
export function splitLine(line: string): string[] {
  const cells = line.split(GAP);
  if (cells.length === 1) return cells;
  return cells.map((cell) => cell.trim().replace(/[\s,;]{1,9}$/, '')).filter(Boolean);
}

/** Takes `302`, `302 Found` and `Permanent (301)`, but neither a count nor a remark with a number. */
export function readExpectedStatus(cell: string): number | undefined {
  if (cell.length > 60) return undefined;
  const digits = REASON_PHRASE.exec(cell)?.[1] ?? /^[\p{L} ]+\(([2-5]\d\d)\)$/u.exec(cell)?.[1];
  const number = readWholeNumber(digits ?? cell);
  if (number !== undefined) return number >= 200 && number < 600 ? number : undefined;
  return /^[\p{L} ]+$/u.test(cell) ? readStatus(cell) : undefined;
}

export function isUrlCell(cell: string): boolean {
  return looksLikeAddress(cell) || /^(page|file):\d/.test(cell);
}

/** As in `old-page`: a path that lacks its slash. */
export function isSlug(cell: string): boolean {
  return /^[^\s\p{Lu}:]+$/u.test(cell) && /\p{L}/u.test(cell);
}

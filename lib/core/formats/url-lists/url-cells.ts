import { withoutInvisible } from '@/lib/base/invisible';
import { vocabulary } from '../table/words';
import { MAX_URL_LENGTH, URL_OR_PATH } from './url-list';

/** `example.com/page`, but not `index.php/page`. */
const WITHOUT_SCHEME =
  /^(?:[a-z\d-]+\.)+(?!(?:php|html?|aspx?|jsp|cgi|cfm|do)\b)[a-z]{2,}(?::\d+)?\//i;

const statusWord = vocabulary([
  [200, 'ok'],
  [301, 'movedpermanently'],
  [302, 'found movedtemporarily'],
  [404, 'notfound notfound404'],
  [410, 'gone'],
]);

export function readUrlCell(written = ''): string | undefined {
  const cell = withoutInvisible(written);
  // A tab or a line end inside shows that several cells have run together.
  if (cell.length > MAX_URL_LENGTH || /[\t\r\n]/.test(cell)) return undefined;
  if (URL_OR_PATH.test(cell)) return cell;
  return WITHOUT_SCHEME.test(cell) ? `https://${cell}` : undefined;
}

export function whyNoUrl(cell = ''): string {
  if (cell === '') return 'The URL is missing.';
  if (cell.length > MAX_URL_LENGTH) return 'The URL is too long.';
  const quoted = cell.length > 60 ? `${cell.slice(0, 60)}…` : cell;
  return `"${quoted}" is no URL. Start it with / or https://.`;
}

/** Takes `404`, `404.0`, `404 Not Found` and `Not Found`. */
export function readStatusCell(cell = ''): number | undefined {
  const digits = /^(0|[1-5]\d\d)(?:[.,]0+|\s+\D.*)?$/.exec(cell.normalize('NFKC'))?.[1];
  return digits === undefined ? statusWord(cell) : Number(digits);
}

/** A count has no fraction, so a mark before three digits can only set thousands apart. */
export function readCountCell(cell = ''): number | undefined {
  const text = cell.normalize('NFKC');
  if (/^\d(?:[.,]\d+)?e\+?0?\d$/i.test(text)) return Math.floor(Number(text.replace(',', '.')));
  const whole = text.replace(/[.,]0{1,2}$/, '');
  const isCount = /^(?:\d{1,12}|\d{1,3}(?:[.,'’\s]\d{3}){1,3})$/.test(whole);
  return isCount ? Number(whole.replace(/\D/g, '')) : undefined;
}

import { readTime } from '../columns/dates';
import { listsLinks } from '../columns/lists-links';
import type { Row } from '../table/table';
import { squash, vocabulary } from '../table/words';
import { readStatusCell, readUrlCell } from './url-cells';
import { isDeadStatus, type UrlFormat } from './url-list';

const meaningOf = vocabulary([
  [
    'url',
    'url urls uri link page path pagepath pageurl requesteduri requestedurl 404url brokenurl',
  ],
  ['url', 'oldurl deadurl seite pfad página pagina chemin 网址 網址 url-адрес adresurl'],
  ['address', 'address adresse dirección indirizzo adres endereço адрес アドレス'],
  ['source', 'source from sourceurl origin quelle von fuente origen desde origine fonte de da'],
  ['destination', 'destination to target destinationurl targeturl ziel nach destino destinazione'],
  ['referrer', 'referrer referer referrerurl referringpage linkedfrom foundon foundat verweis'],
  ['code', 'statuscode httpstatus httpstatuscode httpcode responsecode code codehttp codedestatut'],
  ['code', 'códigoderespuesta códigodeestado códigodestatus codicedistato'],
  ['status', 'status statut estado stato'],
  ['hits', 'hits count requests views pageviews visits aufrufe zugriffe anzahl'],
  ['crawled', 'lastcrawled zuletztgecrawlt dernièreexploration últimorastreo ultimascansione'],
  ['crawled', 'laatstgecrawld últimorastreamento ostatniezindeksowanie senastgenomsökt'],
  ['crawled', 'последнеесканирование 前回のクロール 上次抓取日期'],
  ['seen', 'lastseen lastseenat lasthit lastaccess lastaccessed accessed date datum'],
] as const);

type Meaning = NonNullable<ReturnType<typeof meaningOf>>;

const USUAL_STATUSES = [
  0, 200, 301, 302, 303, 304, 307, 308, 400, 401, 403, 404, 410, 429, 500, 503,
];

/** Where a table has what, by the column's number. */
export interface UrlColumns {
  format: UrlFormat;
  header?: Row;
  /** The header says that the column holds URLs. */
  isNamed: boolean;
  url: number;
  status?: number;
  hits?: number;
  lastSeenAt?: number;
  referrer?: number;
}

/** By a table's first rows. Undefined if they hold no URLs. */
export function findUrlColumns(sample: readonly Row[]): UrlColumns | undefined {
  const header = findHeader(sample);
  const names = header?.cells ?? [];
  const body = sample.filter((row) => row.line > (header?.line ?? 0) && hasUrl(row));
  const width = Math.max(0, ...body.map(({ cells }) => cells.length));
  const all = Array.from({ length: width }, (_, at) => at);
  const meaningAt = (at: number): Meaning | undefined => meaningOf(names[at] ?? '');
  const named = (meaning: Meaning, among = all): number | undefined =>
    among.find((at) => meaningAt(at) === meaning);
  const holding = (test: (cell: string) => unknown, share: number): number[] =>
    all.filter(
      (at) => body.filter(({ cells }) => test(cells[at] ?? '')).length > body.length * share,
    );

  const withUrls = holding(readUrlCell, 0);
  const withStatuses = holding(readStatusCell, 0);
  const status =
    named(
      'code',
      holding((cell) => readStatusCell(cell) !== undefined, 0),
    ) ??
    named('status', withStatuses) ??
    holding(isUsualStatus, 0.9).find((at) => meaningAt(at) !== 'hits' && showsStatus(at, body));

  const [source, destination] = [named('source', withUrls), named('destination', withUrls)];
  if (source !== undefined && destination !== undefined) {
    // In a list of redirects, a row with a destination is not a 404.
    const hasDeadLink = body.some(
      ({ cells }) => readUrlCell(cells[destination]) && readStatusCell(cells[status ?? -1]) === 404,
    );
    if (hasDeadLink || listsLinks(names, body)) {
      const format = 'screaming-frog-inlinks';
      return { format, header, isNamed: true, url: destination, referrer: source, status };
    }
  }

  const address = named('address', withUrls);
  const namedUrl = address ?? named('url', withUrls);
  const url =
    namedUrl ??
    [...holding(readUrlCell, 1 / 2), ...withUrls].find((at) => meaningAt(at) !== 'referrer');
  if (url === undefined) return undefined;

  // Search Console's two columns, in a language whose words are not known here.
  const isUrlAndDate = names.length === 2 && /url/.test(squash(names[0] ?? '')) && !meaningAt(1);
  const crawled = named('crawled') ?? (isUrlAndDate ? holding(isIsoDate, 1 / 2)[0] : undefined);
  const isCrawl = address !== undefined && status !== undefined;
  return {
    format: isCrawl ? 'screaming-frog' : crawled === undefined ? 'list' : 'search-console',
    header,
    isNamed: namedUrl !== undefined || crawled !== undefined,
    url,
    status,
    hits: named('hits'),
    lastSeenAt: crawled ?? named('seen'),
    referrer: named('referrer') ?? (source === url ? undefined : source),
  };
}

/** The row that knows the most names, under whatever titles. Else the one above the first URL. */
function findHeader(sample: readonly Row[]): Row | undefined {
  const countNames = ({ cells }: Row): number => cells.filter((cell) => meaningOf(cell)).length;
  const firstUrlAt = sample.findIndex(hasUrl);
  const above = sample.slice(0, Math.max(0, firstUrlAt));
  // A title may name the site by its URL, so a header can stand a little below the first one.
  const below = sample
    .slice(firstUrlAt, firstUrlAt + 6)
    .filter((row) => !hasUrl(row) && countNames(row) > 1);
  const [best] = [...above.reverse(), ...below].sort((a, b) => countNames(b) - countNames(a));
  return best;
}

function hasUrl({ cells }: Row): boolean {
  return cells.some((cell) => readUrlCell(cell));
}

function isUsualStatus(cell: string): boolean {
  return USUAL_STATUSES.includes(readStatusCell(cell) ?? -1);
}

/** A column of zeros is no column of statuses. */
function showsStatus(at: number, body: readonly Row[]): boolean {
  const statuses = body.map(({ cells }) => readStatusCell(cells[at]));
  return statuses.some((status) => status === 200 || isDeadStatus(status));
}

function isIsoDate(cell: string): boolean {
  return /^\d{4}-/.test(cell) && Boolean(readTime(cell, {}));
}

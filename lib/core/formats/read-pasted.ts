import Papa from 'papaparse';

/** A URL to test, and what is expected of it. */
export interface PastedTest {
  url: string;
  target?: string;
  status?: number;
}

const STATUS = /^[2-5]\d\d$/;
/** Only statuses that can be expected, since `/article,123` is a fair address. */
const TRAILING_STATUS = /[\s,;](200|30[12378]|404|410|451)$/;
/** Addresses hold commas and spaces too, so these part cells only where an address follows. */
const BEFORE_TARGET = /\s(?:->|=>|→)\s|[\s,;](?=\/|https?:\/\/|[\w-]+\.[\w.-]{2,100}\/)/i;
const HEADING = /^(?:(?:old|source|from|url|address|path|request)[\s_-]?){1,2}$/i;

/** One address a line, then optionally its expected target and status, as text or as cells. */
export function readPasted(text: string): PastedTest[] {
  const rows = text
    .split(/\r\n?|\n/)
    .map((line) => cellsOf(line.trim()).map((cell) => cell.trim()))
    .filter((cells) => cells.some(Boolean));
  if (HEADING.test(rows[0]?.[0]?.split(/[,;]/)[0] ?? '')) rows.shift();
  return rows.map(([url = '', ...rest]) => {
    const status = rest.find((cell) => STATUS.test(cell));
    const target = rest.slice(0, 2).find((cell) => cell !== '' && !STATUS.test(cell));
    return { url, target, status: status === undefined ? undefined : Number(status) };
  });
}

function cellsOf(line: string): string[] {
  if (/^"|[\t,;]"/.test(line)) {
    const delimiter = line.includes('\t') ? '\t' : /";|;"/.test(line) ? ';' : ',';
    return Papa.parse<string[]>(line, { delimiter }).data[0] ?? [];
  }
  if (line.includes('\t')) return line.split('\t');
  const status = TRAILING_STATUS.exec(line);
  const addresses = line.slice(0, status?.index);
  const gap = BEFORE_TARGET.exec(addresses);
  const cells = gap
    ? [addresses.slice(0, gap.index), addresses.slice(gap.index + gap[0].length)]
    : [addresses];
  const parted = gap || status ? cells.map((cell) => cell.replace(/[\s,;]{1,9}$/, '')) : cells;
  return [...parted, status?.[1] ?? ''];
}

import { splitAt } from '@/lib/base/url-text';

/** What is taken from a line of a log. Who asked is not among it. */
export interface LoggedRequest {
  method: string;
  /** A path with its query, or a whole URL. */
  target: string;
  status: number;
  host?: string;
  time?: string;
  referrer?: string;
}

const QUOTED = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;
/** Apache's and nginx's: `[host] client - user [time] "request" status size ["referrer" …]`. */
const COMMON_LINE = new RegExp(
  String.raw`^([^[]*(?:\[[\da-f:.]+\][^[]*)?) \[([^\]]{10,40})\] +${QUOTED} (\d{3})(?: \S+(?: ${QUOTED})?|$)`,
);
/** A user's name may hold spaces, so the host shows by the client that follows it. */
const HOST_THEN_CLIENT = /^([\w-]+(?:\.[\w-]+)+(?::\d+)?|[\w-]+:\d+) (?!- )\S+ \S+ \S/;

/** Each value's names in W3C logs, Caddy, Traefik and the usual nginx set-ups. The first found counts. */
const NAMES = {
  method: 'cs-method request.method requestmethod request_method method',
  target: 'cs-uri-stem cs-uri request.uri requestpath request_uri uri url path',
  query: 'cs-uri-query',
  request: 'request',
  status: 'sc-status downstreamstatus status status_code response_status',
  host: 'x-host-header cs-host cs(host) request.host requesthost http_host vhost host server_name',
  time: 'ts startutc time_iso8601 time_local @timestamp timestamp msec time',
  date: 'date',
  referrer:
    'cs(referer) cs(referrer) request.headers.referer request_referer http_referer http_referrer referer referrer',
};
const NAME_LISTS = Object.entries(NAMES).map(([part, names]) => [part, names.split(' ')] as const);

/** Reads each line by its own shape, so a log may change its format half-way. */
export class LogLineReader {
  /** Of a W3C log, from its latest `#Fields:` line. */
  private fields: string[] = [];

  /** Null for a remark, and undefined for a line that cannot be read. */
  read(text: string): LoggedRequest | null | undefined {
    if (text.startsWith('{')) return readJsonLine(text);
    if (!text.startsWith('#')) return readCommonLine(text) ?? this.readW3cLine(text);
    if (/^#Fields:/i.test(text)) this.fields = text.slice(8).trim().toLowerCase().split(/\s+/);
    return null;
  }

  private readW3cLine(text: string): LoggedRequest | undefined {
    const cells = text.split(text.includes('\t') ? '\t' : / +/);
    if (cells.length !== this.fields.length) return undefined;
    return readNamed(new Map(this.fields.map((name, at) => [name, cells[at] ?? ''])));
  }
}

function readCommonLine(text: string): LoggedRequest | undefined {
  const [, who = '', time, request, status, referrer] = COMMON_LINE.exec(text) ?? [];
  if (request === undefined) return undefined;
  const host = HOST_THEN_CLIENT.exec(who)?.[1];
  const asked = splitRequest(unescapeLogged(request));
  return {
    ...asked,
    status: Number(status),
    host,
    time,
    referrer: referrer && unescapeLogged(referrer),
  };
}

function splitRequest(request: string): { method: string; target: string } {
  const [method, rest] = splitAt(request, ' ');
  return { method, target: rest.replace(/ HTTP\/[\d.]+$/, '') };
}

/** Servers log a byte that is not ASCII as `\xC3`. */
function unescapeLogged(text: string): string {
  return text.replace(/\\(?:x([\da-f]{2})|(["\\]))/gi, (_, hex, plain) => plain ?? `%${hex}`);
}

function readJsonLine(text: string): LoggedRequest | undefined {
  try {
    return readNamed(flatten(JSON.parse(text), '', new Map()));
  } catch {
    return undefined;
  }
}

function flatten(record: object, prefix: string, values: Map<string, string>): Map<string, string> {
  for (const [key, given] of Object.entries(record)) {
    const name = prefix + key.toLowerCase();
    const value: unknown = Array.isArray(given) ? given[0] : given;
    if (typeof value === 'object' && value) flatten(value, `${name}.`, values);
    else values.set(name, String(value ?? ''));
  }
  return values;
}

function readNamed(values: Map<string, string>): LoggedRequest | undefined {
  const found: Record<string, string | undefined> = {};
  for (const [part, names] of NAME_LISTS) {
    found[part] = names.map((name) => values.get(name)).find((value) => value && value !== '-');
  }
  const { request = '', query, status = '', host, date, time, referrer } = found;
  const line = splitRequest(request);
  // The request line is as the visitor sent it, while nginx's $uri has been rewritten.
  let target = line.target || found.target;
  if (!target || !/^\d{1,3}$/.test(status)) return undefined;
  if (query) target += `?${query}`;
  // CloudFront escapes the percent signs of a URL once more.
  if (values.has('x-edge-location')) target = target.replace(/%25(?=[\da-f]{2})/gi, '%');
  const method = found.method ?? (line.target ? line.method : 'GET');
  const moment = [date, time].filter(Boolean).join(' ');
  return { method, target, status: Number(status), host, time: moment, referrer };
}

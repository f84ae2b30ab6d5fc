import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { readUrls } from './read-urls';

const TIME = '2024-02-01T12:00:00.000Z';
const FROM = 'https://example.org/post';
const WHO = '203.0.113.9 - Some Editor';
const common = (request: string, status: number, clock = '13:00:00'): string =>
  `${WHO} [01/Feb/2024:${clock} +0100] "${request}" ${status} 12`;
const COMBINED = `${common('GET /old?gclid=1 HTTP/1.1', 404)} "${FROM}?q=1" "Agent \\"x\\""`;
const read = (content: string | Buffer) =>
  readUrls(new Blob([new Uint8Array(Buffer.from(content))]));

it.each([
  ['combined', COMBINED, ''],
  ['gzipped', gzipSync(COMBINED), ''],
  ['IPv6', COMBINED.replace('203.0.113.9', '2001:db8::1'), ''],
  ['looked-up', COMBINED.replace('203.0.113.9', 'client.example.net'), ''],
  ['vhost', `Example.com:443 ${COMBINED}`, 'https://example.com'],
  [
    'IIS',
    `#Software: IIS\r\n#Fields: date time cs-method cs-uri-stem cs-uri-query c-ip cs(Referer) sc-status\r\n2024-02-01 12:00:00 GET /old - 203.0.113.9 ${FROM} 404\r\n`,
    '',
  ],
  [
    'CloudFront',
    `#Version: 1.0\n#Fields: date time x-edge-location c-ip cs-method cs(Host) cs-uri-stem sc-status cs(Referer) x-host-header\n2024-02-01\t12:00:00\tFRA\t203.0.113.9\tGET\td1.example.net\t/old\t404\t${FROM}\texample.com`,
    'https://example.com',
  ],
  [
    'Caddy',
    `{"ts":1706788800.25,"request":{"remote_ip":"203.0.113.9","method":"GET","host":"example.com","uri":"/old","headers":{"Referer":["${FROM}"]}},"status":404}`,
    'https://example.com',
  ],
  [
    'Traefik',
    `{"ClientHost":"203.0.113.9","DownstreamStatus":404,"RequestHost":"example.com","RequestMethod":"HEAD","RequestPath":"/old","StartUTC":"2024-02-01T12:00:00.000000001Z","request_Referer":"${FROM}"}`,
    'https://example.com',
  ],
  [
    'nginx JSON',
    `{"time_local":"01/Feb/2024:13:00:00 +0100","host":"203.0.113.9","request":"GET /old HTTP/2.0","uri":"/index.php","status":"404","http_referer":"${FROM}"}`,
    '',
  ],
])('reads a %s log', async (_name, content, origin) => {
  const file = await read(content);
  expect(file).toMatchObject({ format: 'access-log', unreadable: { count: 0 } });
  expect(file.entries).toMatchObject([
    { url: `${origin}/old`, status: 404, hits: 1, lastSeenAt: TIME, referrer: FROM },
  ]);
});

it('guesses at no URL that is in another encoding', async () => {
  const file = await read(Buffer.from(common('GET /köp HTTP/1.1', 404), 'latin1'));
  expect(file).toMatchObject({ entries: [], unreadable: { count: 1 } });
});

it('sums by URL and status, accounts for every line, and keeps nothing of the visitor', async () => {
  const file = await read(
    [
      common('GET /k\\xC3\\xB6p?gclid=1 HTTP/1.1', 404, '14:00:00'),
      common('HEAD /k\\xC3\\xB6p?gclid=2 HTTP/1.1', 404),
      common('GET /item?id=7 HTTP/1.1', 200),
      common('POST /form HTTP/1.1', 404),
      common('\\x16\\x03\\x01', 400),
      `${WHO} [01/Feb/2024:13:00`,
      'x'.repeat(200_000),
      common('GET /item?id=7', 301),
    ].join('\r\n'),
  );
  expect(file).toMatchObject({
    entries: [
      { url: '/k%C3%B6p', hits: 2, firstSeenAt: TIME, lastSeenAt: '2024-02-01T13:00:00.000Z' },
      { url: '/item?id=7', status: 200 },
      { url: '/item?id=7', status: 301, line: 8 },
    ],
    otherRequests: 2,
    unreadable: { count: 2, examples: [{ line: 6 }, { line: 7 }] },
  });
  expect(JSON.stringify(file)).not.toMatch(/203\.0|Editor/);
});

it('sums a dead URL by what is kept of its query', async () => {
  const urls = ['/?p=7&gclid=1', '/?p=7&token=a', '/?p=8', '/reset?token=a', '/reset?token=b'];
  const file = await read(urls.map((url) => common(`GET ${url} HTTP/1.1`, 404)).join('\n'));
  expect(file.entries).toMatchObject([
    { url: '/?p=7', hits: 2 },
    { url: '/?p=8', hits: 1 },
    { url: '/reset', hits: 2, onlyWithQuery: true },
  ]);
});

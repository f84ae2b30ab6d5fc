import { describe, expect, it } from 'vitest';
import { rejectedRowsFile } from './common/rejected-rows';
import { readAll } from './testing/read-all';

describe('dates', () => {
  const withDates = (...dates: string[]): string =>
    `source;target;start\n${dates.map((date) => `/a;/b;${date}`).join('\n')}`;

  it.each([
    '2030-01-31T14:30:00Z',
    '2030-01-31 15:30+01:00',
    '31.01.2030 14:30',
    '1/31/30 2:30 PM',
    '31/01/2030 14:30:00',
    'Jan 31, 2030 2:30 pm',
    '31-Jan-30 14:30',
    '47514,6041666667',
    '1896100200',
  ])('reads %s', async (date) => {
    expect((await readAll(withDates(date))).rules[0]?.startsAt).toBe('2030-01-31T14:30:00.000Z');
  });

  it('asks where day and month cannot be told apart', async () => {
    await expect(readAll(withDates('01/02/2030'))).rejects.toMatchObject({
      message: expect.stringContaining('"01/02/2030" on line 2'),
      details: { context: { ask: 'dateOrder' } },
    });
    const { rules } = await readAll(withDates('01/02/2030'), { dateOrder: 'day-first' });
    expect(rules[0]?.startsAt).toMatch(/^2030-02-01/);
  });

  it('learns the order from a date far down the file', async () => {
    const { rules } = await readAll(withDates(...Array(9000).fill('01/02/2030'), '01/31/2030'));
    expect(rules[0]?.startsAt).toMatch(/^2030-01-02/);
  });

  it('rejects a day that the calendar lacks', async () => {
    expect((await readAll(withDates('2030-02-30'))).rejected).toHaveLength(1);
  });
});

describe('sources that look like patterns', () => {
  it.each([
    ['^/p/(\\d+)$,/q/$1', { match: 'regex', source: '^/p/(\\d+)$', target: '/q/$1' }],
    ['/p/(.*),/q/$1', { match: 'regex', source: '^/p/(.*)', target: '/q/$1' }],
    ['/p/*,/q/*', { match: 'pattern', source: '/p/{rest*}', target: '/q/{rest}' }],
    ['/p/{id},/q/{id}', { match: 'pattern', source: '/p/{id}', target: '/q/{id}' }],
    ['/p/:slug,/q/:slug', { match: 'pattern', source: '/p/{slug}', target: '/q/{slug}' }],
  ])('warns of %s, and reads it as one on request', async (row, rule) => {
    const { rules, warnings } = await readAll(row);
    expect(rules[0]?.match).toBeUndefined();
    expect(warnings).toMatchObject([{ line: 1, remedy: 'readPatterns' }]);
    expect(await readAll(row, { readPatterns: true })).toMatchObject({
      rules: [rule],
      warnings: [],
    });
  });

  it('leaves odd but literal sources alone', async () => {
    const file = '/CSS/--*\t/a\n/:hover\t/css/:hover\n/dir(ltr)\t/b';
    const { rules, warnings } = await readAll(file, { readPatterns: true });
    expect(rules.map(({ source }) => source)).toEqual(['/CSS/--*', '/:hover', '/dir(ltr)']);
    expect(warnings).toEqual([]);
  });

  it('warns of a fragment, and drops it on request', async () => {
    expect((await readAll('/a#top,/b')).warnings).toMatchObject([{ remedy: 'dropFragments' }]);
    expect((await readAll('/a#top,/b', { dropFragments: true })).rules[0]?.source).toBe('/a');
  });
});

describe('what could be misread', () => {
  it('names a first row that may be a redirect and is taken for the header', async () => {
    const { warnings } = await readAll('old-page,new-page\n/a,/b');
    expect(warnings).toMatchObject([{ line: 1, message: expect.stringContaining('the header') }]);
  });

  it('takes no row of bare paths for the header', async () => {
    const { rules } = await readAll('Old URL,New URL\nold-page,new-page\na/b,c/d');
    expect(rules.map(({ source }) => source)).toEqual(['old-page', 'a/b']);
  });

  it.each([
    'RewriteCond %{HTTP_HOST} =a.test\nRewriteRule ^a$ /b [R=399]\nRewriteRule ^c$ /d [R=399]',
    '<VirtualHost *:80>\nServerName a.test\nRedirect 399 /a /b\n</VirtualHost>',
    'RewriteBase /shop\nRewriteCond %{REQUEST_FILENAME} !-f\nRewriteRule ^x$ y [R]\nRewriteRule ^a$ b [R=399]',
    'server { server_name a.test; location /a { if ($arg_v = 2) { return 399 /b; } } }',
    'location /a { if (!-e $request_filename) { return 301 /; } }\nlocation = /c { return 399 /d; }',
    'map $uri $to { /a /b; /c /d; }\nserver { server_name a.test; if ($to) { return 399 $to; } }',
    '[[redirects]]\nfrom = "/a"\nto = "/b"\nstatus = 399\nquery = { id = ":id" }',
    '{"redirects": [{"source": "/a", "destination": "/b", "statusCode": 399}], "rewrites": [{"source": "/c", "destination": "/d"}]}',
  ])('gives the rejected lines of %j back with all that they depend on', async (text) => {
    const { header, rejected } = await readAll(text);
    const mend = (file: string): string => file.replaceAll('399', '302');
    const distinctRules = async (file: string) =>
      new Set((await readAll(file)).rules.map((rule) => JSON.stringify({ ...rule, priority: 0 })));
    const expected = await distinctRules(mend(text));
    expect(expected.size).toBeGreaterThan(0);
    expect(await distinctRules(mend(rejectedRowsFile(header, rejected)))).toEqual(expected);
  });

  it('reads JSON that is one long line', async () => {
    const rule = { source: '/a', target: '/b', description: 'x'.repeat(1000) };
    expect((await readAll(JSON.stringify(Array(2000).fill(rule)))).rules).toHaveLength(2000);
  });

  it('makes no target of a remark', async () => {
    const targets = ['TBD', '?', '410', 'no redirect', 'homepage', 'new-page', '/delete'];
    const text = ['old,new', ...targets.map((target) => `/a,${target}`)].join('\n');
    const { rules, rejected, warnings } = await readAll(text);
    expect(rejected.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
    expect(warnings).toMatchObject([{ line: 6, message: expect.stringContaining('/homepage') }]);
    expect(rules).toHaveLength(3);
  });

  it("takes only the redirects of a crawler's list of answers", async () => {
    const { rules, rejected } = await readAll(
      'Address,Content Type,Status Code,Status,Redirect URL\n/a,,404,Not Found,\n/b,,302,Found,/c',
    );
    expect(rules).toEqual([{ source: '/b', target: '/c', status: 302 }]);
    expect(rejected).toMatchObject([{ line: 2 }]);
  });

  it.each([' ', '\t'])('reads the entries of an nginx map, %j apart', async (space) => {
    const { detected, rules } = await readAll(`/a${space}/b;\n/c${space}/d; # Moved`);
    expect(detected.format).toBe('nginx');
    expect(rules.map(({ target }) => target)).toEqual(['/b', '/d']);
  });

  it.each([
    ['vercel', '"destination"'],
    ['json', '"target"'],
  ])('reads %s with comments and last commas', async (format, key) => {
    const { detected, items } = await readAll(
      `// Old "pages"\n{ /* [\n */ "redirects": [\n{ "source": "/a,]", ${key}: "https://example.org/b", },\n]}`,
    );
    expect(detected.format).toBe(format);
    expect(items).toMatchObject([
      { line: 4, input: { source: '/a,]', target: 'https://example.org/b' } },
    ]);
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isWaypostError } from '@/lib/base/errors';
import { ruleSchema } from '@/lib/core/model/rule-schema';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import type { ReadItem } from '../common/reading';
import { APACHE_FILE, NETLIFY_FILE, NEXT_REDIRECTS, NGINX_FILE } from '../testing/server-files';
import { SERVER_FORMATS } from '.';

const TOML_FILE = `[build]
publish = "dist"

[[redirects]]
from = "/store"
to = "/blog/:id"
query = { id = ":id" }
status = 302

[[redirects]]
from = "/de/*"
to = "/"
conditions = { Country = ["DE"] }
`;

const FILES = {
  netlify: NETLIFY_FILE,
  'netlify-toml': TOML_FILE,
  apache: APACHE_FILE,
  nginx: NGINX_FILE,
  nextjs: JSON.stringify(NEXT_REDIRECTS, null, 2),
  vercel: JSON.stringify({ redirects: NEXT_REDIRECTS }, null, 2),
};

function read(id: string, text: string): ReadItem[] {
  return [...SERVER_FORMATS.find((format) => format.id === id)!.read(text)];
}

function rulesOf(id: string, text: string) {
  return read(id, text).flatMap((item) => (item.kind === 'rule' ? item.input : []));
}

test.each(Object.entries(FILES))(
  'only %s recognises its file, and reads any line ending',
  (id, text) => {
    expect(
      SERVER_FORMATS.filter((format) => format.recognizes(text)).map((each) => each.id),
    ).toEqual([id]);
    expect(read(id, text.replaceAll('\n', '\r\n'))).toEqual(read(id, text));
  },
);

test.each([
  '/a\t/b\n/css/--*\t/c\n/:hover\t/css/:hover',
  '/a, /b\n/c, /d',
  'Redirect from,Redirect to\n/a,/b',
  'Redirect from\tRedirect to\n/a\t/b',
  '[{"source": "/a", "target": "/b"}]',
])('a table or a list of our own is no server file: %j', (text) => {
  expect(SERVER_FORMATS.filter((format) => format.recognizes(text))).toEqual([]);
});

test.each([
  ['^/a\\.html$', { match: 'exact', source: '/a.html', strictSlash: true }],
  ['^/a/?$', { match: 'exact', source: '/a', strictSlash: false }],
  ['^/a(/.*)?$', { match: 'prefix', source: '/a' }],
  ['^/a', { match: 'pattern', source: '/a{rest*}' }],
  ['^/([^/]+)/a$', { match: 'pattern', source: '/{part1}/a' }],
  ['/a/', { match: 'contains', source: '/a/' }],
  ['^/a.html$', { match: 'regex' }],
  ['^/a/(.*)$', { match: 'regex' }],
])('%s becomes the plainest kind that answers alike', (expression, expected) => {
  expect(rulesOf('nginx', `rewrite ${expression} /new permanent;`)).toMatchObject([expected]);
});

test('priorities stay below 0, and fall only behind lines that may match the same path', () => {
  const priorities = (text: string) => rulesOf('netlify', text).map(({ priority }) => priority);
  expect(priorities('/a /x\n/b/c /x\n/b/* /x\n/b/d /x\n/e /x\n/A/ /x')).toEqual([
    -1, -1, -2, -3, -1, -2,
  ]);
});

test('netlify.toml gives the line of each section', () => {
  expect(read('netlify-toml', TOML_FILE)).toMatchObject([
    { line: 4, input: { source: '/store?id={id}', target: '/blog/{id}', status: 302 } },
    { line: 10, kind: 'rejected', message: expect.stringContaining('Country') },
  ]);
});

test('a Netlify line that would hide live pages comes in disabled', () => {
  expect(read('netlify', '/* /404.html 404')).toMatchObject([
    { kind: 'warning' },
    { input: { enabled: false, status: 404, target: null } },
  ]);
});

test.each([
  ['netlify', '/* /index.html 200', 'rewrite'],
  ['netlify', '/a /b 302 Role=admin', 'Role'],
  ['netlify', '/a#b /c', '#'],
  ['netlify', '/a', 'no target'],
  ['apache', 'Redirect /a /${version}/', '${version}'],
  ['apache', 'RewriteRule . /index.php [L]', 'rewrite'],
  ['apache', 'RewriteCond %{REQUEST_FILENAME} !-f\nRewriteRule ^a$ /b [R]', 'REQUEST_FILENAME'],
  ['apache', 'RewriteRule ^ https://www.%{HTTP_HOST}/ [R]', 'host'],
  ['apache', '<If "true">\nRedirect /a /b', 'section'],
  ['apache', 'RewriteEngine off\nRewriteRule ^a$ /b [R]', 'off'],
  ['nginx', 'rewrite ^/a$ /b last;', 'rewrite'],
  ['nginx', 'return 301 /$cookie_a;', '$cookie_a'],
  ['nginx', 'if (!-e $request_filename) {\nreturn 301 /; }', 'line 1'],
  ['vercel', '{"redirects": [], "rewrites": [\n{"source": "/a"}]}', 'rewrite'],
  ['nextjs', '[\n{"source": "/a", "destination": "/:b"}]', ':b'],
  ['vercel', '{"redirects": [\n{"source": "/a", "destination": "/b", "type": 301}]}', 'Firebase'],
  ['nextjs', '[\n{"source": "/a"}]', 'destination'],
])('%s lists %j by its line', (id, text, cause) => {
  expect(read(id, text)).toMatchObject([
    { kind: 'rejected', line: text.split('\n').length, message: expect.stringContaining(cause) },
  ]);
});

test('a broken nginx file is refused with its line', () => {
  expect(() => read('nginx', 'location / {\n return 301 /a\n}')).toThrow(
    'line 2, a ";" is missing',
  );
});

describe('a damaged file gives rules or a message', () => {
  const schema = ruleSchema(DEFAULT_SETTINGS);
  const sign = fc.constantFrom(
    ...'(){}[]"\'\\$%^*?+|:;#!=~ \n',
    '(?!',
    '${',
    '__proto__',
    '\ud800',
  );
  const edit = fc.tuple(fc.nat(2000), fc.nat(12), fc.oneof(sign, fc.string()));

  function readAndCheck(id: string, text: string): void {
    try {
      const items = read(id, text);
      for (const item of items) if (item.kind === 'rule') schema.safeParse(item.input);
      expect(items.filter((item) => item.line < 1 || ('message' in item && !item.message))).toEqual(
        [],
      );
    } catch (error) {
      if (!isWaypostError(error)) throw error;
    }
  }

  test.each(Object.entries(FILES))('%s', (id, file) => {
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 8 }), (edits) => {
      const text = edits.reduce((damaged, [place, length, insert]) => {
        const at = place % (damaged.length + 1);
        return damaged.slice(0, at) + insert + damaged.slice(at + length);
      }, file);
      readAndCheck(id, text);
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });

  test.each(Object.keys(FILES))('%s, of one thing repeated', (id) => {
    for (const start of ['', '/a ', 'RewriteRule ', 'rewrite ', 'rewrite "']) {
      for (const piece of ['(', '[', '{', ' ', '\n', '\\', '/', '<a>\n', 'a=b ']) {
        const text = `${start}${piece.repeat(15_000)} /b;`;
        for (const format of SERVER_FORMATS) if (format.id === id) format.recognizes(text);
        readAndCheck(id, text);
      }
    }
  });
});

import { expect, test } from 'vitest';
import { PASS, compareAnswers, nearMisses, type Ask } from '../testing/answer';
import { netlifyEngine, nextEngine } from '../testing/hosted-engines';
import { imported } from '../testing/imported';
import { probesOf } from '../testing/own-engine';
import { APACHE_FILE, NETLIFY_FILE, NEXT_REDIRECTS, NGINX_FILE } from '../testing/server-files';
import { serverIsMissing, startApache, startNginx } from '../testing/web-servers';

async function expectSameAnswers(text: string, server: Ask, urls: string[], except?: RegExp) {
  const { report, rules, ask } = await imported(text);
  expect(report.rejected).toEqual([]);
  const probes = [...probesOf(rules), ...urls.flatMap(nearMisses)].filter(
    ({ url }) => !except?.test(url),
  );
  probes.push({ url: 'http://site.test/old-browser', headers: { 'user-agent': 'It is MSIE 6' } });
  const { differences, answered } = await compareAnswers(probes, server, ask);
  expect(differences).toEqual([]);
  expect(answered).toBeGreaterThan(rules.length * 2);
}

test.skipIf(serverIsMissing('apache2'))('an .htaccess file answers as in Apache', async () => {
  await expectSameAnswers(APACHE_FILE, await startApache({ htaccess: APACHE_FILE }), [
    'http://old.test/.well-known/token',
    'http://www.old.test/a/b',
    'http://site.test/page.php?id=7',
    'http://site.test/list.php?a=1&tag=red',
    'http://site.test/both',
    'http://site.test/tree',
    'http://site.test/docs/api',
  ]);
});

test.skipIf(serverIsMissing('nginx'))('an nginx configuration answers as in nginx', async () => {
  await expectSameAnswers(NGINX_FILE, await startNginx({ http: NGINX_FILE }), [
    'http://site.test/shop/static/a.htm',
    'http://site.test/shop/live/a',
    'http://site.test/shop/a.htm',
    'http://site.test/asked?v=2',
    'http://www.old.test/a/b',
  ]);
});

test("a _redirects file answers as in Netlify's engine", async () => {
  const urls = ['http://site.test/blog', 'http://site.test/de/docs', 'http://site.test/v-'];
  await expectSameAnswers(NETLIFY_FILE, await netlifyEngine(NETLIFY_FILE), urls);
});

test("a list of redirects answers as in Next.js's matcher", async () => {
  const urls = ['http://site.test/blog', 'http://site.test/de/docs', 'http://old.test/a/b'];
  // Next.js takes a trailing slash off with a redirect of its own, before it looks at the list.
  const server = nextEngine(NEXT_REDIRECTS);
  await expectSameAnswers(JSON.stringify(NEXT_REDIRECTS), server, urls, /\/$/);
});

test('a server for http alone leaves the same host on https to its own rules', async () => {
  const { ask } = await imported(`
    server { listen 443 ssl; server_name a.test; location = /old { return 302 /new; } }
    server { listen 80; server_name a.test; return 301 https://$host$request_uri; }`);
  expect(await ask({ url: 'http://a.test/old?x=1' })).toBe('301 https://a.test/old?x=1');
  expect(await ask({ url: 'https://a.test/old' })).toBe('302 https://a.test/new');
  expect(await ask({ url: 'https://a.test/other' })).toBe(PASS);
});

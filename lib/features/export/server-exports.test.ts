import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PASS, compareAnswers, type Ask } from '@/lib/core/formats/testing/answer';
import { imported } from '@/lib/core/formats/testing/imported';
import { ownEngine, probesOf } from '@/lib/core/formats/testing/own-engine';
import { serverIsMissing, startApache, startNginx } from '@/lib/core/formats/testing/web-servers';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { sharedDataIsMissing, sharedFile } from '@/lib/testing/shared-data';
import { openTestInstance } from '@/lib/testing/test-instance';
import { exported } from './testing/exported';
import { EXTRA_PROBES, HOSTILE_RULES, VARIED_RULES, createAll } from './testing/varied-rules';

/** Set up as the file's own heading says. */
function nginxWith(text: string): Promise<Ask> {
  const server = [...text.matchAll(/^# {3}(if .*)$/gm)].map(([, line]) => line).join('\n');
  return startNginx({ http: text, server });
}

const SERVERS = [
  { name: 'nginx', format: 'nginx', program: 'nginx', start: nginxWith },
  {
    name: 'an Apache virtual host',
    format: 'apache',
    program: 'apache2',
    start: (host: string) => startApache({ host }),
  },
  {
    name: 'an .htaccess file',
    format: 'apache',
    program: 'apache2',
    start: (htaccess: string) => startApache({ htaccess }),
  },
] as const;

for (const { name, format, program, start } of SERVERS) {
  describe.skipIf(serverIsMissing(program))(`an export loaded in ${name}`, () => {
    test('answers as Waypost does, for every kind of rule and for hostile text', async () => {
      const context = await openTestInstance();
      const rules = await createAll(context, [...VARIED_RULES, ...HOSTILE_RULES]);
      const { text, leftOut, partial } = await exported(context, { format });
      expect(Object.keys(leftOut)).toEqual(['/back\\']);
      expect(Object.keys(partial).sort()).toEqual(['/search/{term}', '/view.php?id={id}']);

      const probes = [...probesOf(rules), ...EXTRA_PROBES];
      const { differences, answered } = await compareAnswers(
        probes,
        ownEngine(context),
        await start(text),
      );
      expect(differences).toEqual([]);
      expect(answered).toBeGreaterThan(rules.length * 4);
    });

    test('follows the settings, and lets pass what it could not encode', async () => {
      const context = await openTestInstance();
      await updateSettings(context, {
        serveWww: false,
        trailingSlash: 'add',
        restrictedSources: ['/shop/cart/*'],
      });
      await createAll(context, [
        { source: '/a', target: '/b', host: 'shop.test' },
        { source: '/shop', match: 'prefix', target: '/store' },
        { source: '/s/{term}', match: 'pattern', target: '/find?q={term}' },
      ]);
      const ask = await start((await exported(context, { format })).text);
      expect(await ask({ url: 'http://shop.test/a' })).toBe('301 http://shop.test/b/');
      expect(await ask({ url: 'http://www.shop.test/a' })).toBe(PASS);
      expect(await ask({ url: 'http://shop.test/shop/x' })).toBe('301 http://shop.test/store/');
      expect(await ask({ url: 'http://shop.test/shop/cart/1' })).toBe(PASS);
      expect(await ask({ url: 'http://shop.test/s/a&admin=1' })).toBe(PASS);
    });

    test('lets pass a capture that runs on into the query', async () => {
      const context = await openTestInstance();
      const regex = { match: 'regex', matchQuery: true } as const;
      await createAll(context, [
        { ...regex, source: '^/blog/(.+)$', target: '/news/$1?from=blog' },
        { ...regex, source: '^/all/(.+)$', target: '/each/$1', keepQuery: false },
        { ...regex, source: '^/(p)\\?id=(\\d*)$', target: '/q/$1/$2' },
      ]);
      const { text, partial } = await exported(context, { format });
      expect(JSON.stringify(partial['^/blog/(.+)$'])).toContain('cannot split');
      const ask = await start(text);
      expect(await ask({ url: 'http://site.test/blog/hello?page=2' })).toBe(PASS);
      expect(await ask({ url: 'http://site.test/all/a?page=2' })).toBe(PASS);
      const probes = ['/blog/hello', '/all/a', '/p?id=7', '/p?id='].map((path) => ({
        url: `http://site.test${path}`,
      }));
      expect(await compareAnswers(probes, ownEngine(context), ask)).toMatchObject({
        differences: [],
        answered: 4,
      });
    });

    test('loads when there are no redirects', async () => {
      const ask = await start((await exported(await openTestInstance(), { format })).text);
      expect(await ask({ url: 'http://site.test/a' })).toBe(PASS);
    });
  });
}

const canRunLists =
  !sharedDataIsMissing() && !serverIsMissing('nginx') && !serverIsMissing('apache2');

/** One list is loaded whole, for its size. Of the others, every nth line shows their oddities. */
test.runIf(canRunLists).each([
  { file: 'lists/mdn-en-us.txt', nth: 1, samples: { nginx: 150, apache: 10 } },
  { file: 'lists/mdn-fr.txt', nth: 10, samples: { nginx: 100, apache: 20 } },
  { file: 'lists/alphagov-businesslink.csv', nth: 40, samples: { nginx: 20, apache: 10 } },
  { file: 'servers/stellar-docs.conf', nth: 1, samples: { nginx: 60, apache: 60 } },
])('the exports of $file answer as Waypost does', async ({ file, nth, samples }) => {
  const lines = readFileSync(sharedFile(`data/${file}`), 'utf8').split('\n');
  const { context, rules } = await imported(lines.filter((_, at) => at % nth === 0).join('\n'));
  for (const { format, start } of [SERVERS[0], SERVERS[1]]) {
    const { text, items } = await exported(context, { format });
    expect(items.length).toBeLessThan(rules.length / 100);
    const listed = new Set(items.map(({ id }) => id));
    const step = Math.ceil(rules.length / samples[format]);
    const probes = probesOf(rules.filter(({ id }, at) => at % step === 0 && !listed.has(id)));
    const { differences, answered } = await compareAnswers(
      probes,
      ownEngine(context),
      await start(text),
    );
    expect(differences).toEqual([]);
    expect(answered).toBeGreaterThan(samples[format]);
  }
});

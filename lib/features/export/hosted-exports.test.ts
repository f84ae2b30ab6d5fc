import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { trace } from '@/lib/core/engine';
import { PASS, compareAnswers, type Ask } from '@/lib/core/formats/testing/answer';
import { netlifyEngine, nextEngine } from '@/lib/core/formats/testing/hosted-engines';
import { ownEngine, probesOf } from '@/lib/core/formats/testing/own-engine';
import { openTestInstance } from '@/lib/testing/test-instance';
import { exported } from './testing/exported';
import { HOSTILE_RULES, VARIED_RULES, createAll } from './testing/varied-rules';

/** Compares the answers of the rules that the export did not list. */
async function compare(format: string, load: (text: string) => Ask | Promise<Ask>) {
  const context = await openTestInstance();
  const rules = await createAll(context, [...VARIED_RULES, ...HOSTILE_RULES]);
  const file = await exported(context, { format });
  const listed = new Set(file.items.map(({ id }) => id));
  const probes = probesOf(rules.filter(({ id }) => !listed.has(id)))
    .map(({ url }) => ({ url: url.replace('http:', 'https:') }))
    .filter(({ url }) => !listed.has(ruleFor(context, url)))
    // Letter case and trailing slashes are stated caveats, and /case lies under the listed /Case.
    .filter(
      ({ url }) => !/\/[A-Z]|\/case\b|\w\/\w.*\/(?:\?|$)|\/(?:blog|away|files)\/(?:\?|$)/.test(url),
    );
  const sorted =
    (ask: Ask): Ask =>
    async (probe) => {
      const [status = PASS, location] = (await ask(probe)).split(' ');
      if (location === undefined) return status;
      const url = new URL(location);
      url.searchParams.sort();
      return `${status} ${url.href.replaceAll('%2B', '+')}`;
    };
  const result = await compareAnswers(
    probes,
    sorted(ownEngine(context)),
    sorted(await load(file.text)),
  );
  return { ...file, ...result };
}

function ruleFor({ live }: Context, url: string): string {
  return trace(live.current, { url }, Date.now()).answer?.rule.id ?? '';
}

test("a Netlify export answers in Netlify's engine as Waypost does", async () => {
  const { differences, answered, leftOut, partial, text } = await compare('netlify', netlifyEngine);
  expect(differences).toEqual([]);
  expect(answered).toBeGreaterThan(80);
  expect(leftOut['/add-slash']).toMatch(/loop/);
  expect(leftOut['/css/:hover/(a)*+']).toMatch(/placeholder/);
  expect(partial['/no-query']).toMatch(/query/);
  expect(text).toContain('\n/blog/* /news/:splat 301!\n');
  expect(text).toMatch(/^# Left out: redirect \d+\. .* \/range\/\{a\}-\{b\}$/m);
});

test("a Next.js export passes Next's checks, and answers in its matcher as Waypost does", async () => {
  const { differences, answered, leftOut } = await compare('nextjs', (text) =>
    nextEngine(JSON.parse(text)),
  );
  expect(differences).toEqual([]);
  expect(answered).toBeGreaterThan(80);
  expect(leftOut['/My-Page']).toMatch(/loop/);
  expect(leftOut['/gone']).toBe('Next.js cannot answer 410.');
});

test('a Cloudflare export has a row for each spelling, and no source twice', async () => {
  const context = await openTestInstance();
  await createAll(context, [
    { source: '/a,b', target: '/c' },
    { source: '/a,b', target: '/d?e=f', host: 'www.example.com', keepQuery: false, status: 302 },
    { source: '/blog', match: 'prefix', target: 'https://example.org/news$1', host: 'www.b.test' },
    { source: '/blog/x', target: '/y', host: 'www.b.test', priority: -1 },
    { source: '/p/{id}', match: 'pattern', target: '/q/{id}' },
  ]);
  const { text, leftOut } = await exported(context, {
    format: 'cloudflare',
    defaultHost: 'example.com',
  });
  expect(text.trimEnd().split('\n')).toEqual([
    '"www.example.com/a,b",https://www.example.com/d?e=f,302,FALSE,FALSE,FALSE,FALSE',
    '"www.example.com/a,b/",https://www.example.com/d?e=f,302,FALSE,FALSE,FALSE,FALSE',
    'www.b.test/blog,https://example.org/news,301,TRUE,FALSE,TRUE,TRUE',
    '"example.com/a,b",https://example.com/c,301,TRUE,FALSE,FALSE,FALSE',
    '"example.com/a,b/",https://example.com/c,301,TRUE,FALSE,FALSE,FALSE',
  ]);
  expect(Object.keys(leftOut)).toEqual(['/p/{id}', '/blog/x']);
  const withoutHost = await exported(context, { format: 'cloudflare' });
  expect(withoutHost.leftOut['/a,b']).toMatch(/needs a host/);
});

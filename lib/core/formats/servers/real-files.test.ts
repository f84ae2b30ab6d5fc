import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { importFile } from '@/lib/features/import/import-file';
import { sharedDataIsMissing, sharedFile } from '@/lib/testing/shared-data';
import { compareAnswers, nearMisses, type Ask } from '../testing/answer';
import { netlifyEngine, nextEngine } from '../testing/hosted-engines';
import { imported } from '../testing/imported';
import { probesOf } from '../testing/own-engine';
import { serverIsMissing, startApache, startNginx } from '../testing/web-servers';
import { SERVER_FORMATS } from '.';

const read = (name: string): string => readFileSync(sharedFile(`data/${name}`), 'utf8');

interface Original {
  format: string;
  start(text: string): Ask | Promise<Ask>;
  scheme?: string;
}

const APACHE: Original = { format: 'apache', start: (htaccess) => startApache({ htaccess }) };
const NETLIFY: Original = { format: 'netlify', start: netlifyEngine, scheme: 'https:' };
const NGINX: Original = {
  format: 'nginx',
  async start(server) {
    const ask = await startNginx({ server });
    // nginx appends the query after a fragment, where no server sees it. Waypost puts it before.
    return async (probe) => (await ask(probe)).replace(/(#[^?&]*)([?&].*)$/, '$2$1');
  },
};

/** Compares with the original server, which gets the file without the lines that were reported. */
async function expectSameAnswers(name: string, original: Original, rejected: number) {
  const text = read(`servers/${name}`);
  const { context, report, rules, ask } = await imported(text);
  expect(report.format).toBe(original.format);
  expect(report.rejected.map(({ message }) => message)).toHaveLength(rejected);
  expect(await importFile(context, new Blob([text]))).toMatchObject({ created: 0, updated: 0 });

  const disabled = report.warnings.filter(({ message }) => message.includes('imported disabled'));
  const reported = new Set([...report.rejected, ...disabled].map(({ line }) => line));
  const lines = text.split('\n').filter((_, index) => !reported.has(index + 1));
  // The file's own paths, so that a line which the reader misread is asked about too.
  const written = lines
    .flatMap((line) => /^[^#/]*(\/[\w/.-]*)/.exec(line)?.[1] ?? [])
    .flatMap((path) => (path.includes('//') ? [] : nearMisses(`http://site.test${path}`)));
  const urls = new Set([...probesOf(rules), ...written].map(({ url }) => url));
  const probes = [...urls].map((url) => ({
    url: url.replace('http:', original.scheme ?? 'http:'),
  }));

  const server = await original.start(lines.join('\n'));
  const { differences, answered } = await compareAnswers(probes, server, ask);
  expect(differences).toEqual([]);
  expect(answered).toBeGreaterThan(rules.length * 2);
}

describe.skipIf(sharedDataIsMissing())('files of real sites', () => {
  test("OpenStack's .htaccess gives all the answers that OpenStack expects", async () => {
    const { ask } = await imported(read('servers/openstack-nova.htaccess'));
    const cases = read('servers/openstack-nova-tests.txt').match(/^\/.*/gm)!;
    expect(cases).toHaveLength(88);
    for (const [path, status, location] of cases.map((line) => line.split(/\s+/))) {
      const expected = location ? `${status} ${new URL(location, 'http://site.test')}` : status;
      expect(await ask({ url: `http://site.test${path}` })).toBe(expected);
    }
  });

  test.skipIf(serverIsMissing('apache2')).each([
    ['openstack-nova.htaccess', 0],
    ['apache-maven.htaccess', 13],
  ])('%s answers as in Apache', (name, rejected) => expectSameAnswers(name, APACHE, rejected));

  test.skipIf(serverIsMissing('nginx')).each([
    ['fec-www.conf', 4],
    ['stellar-docs.conf', 0],
  ])('%s answers as in nginx', (name, rejected) => expectSameAnswers(name, NGINX, rejected));

  test.each([
    ['astro-docs.txt', 0],
    ['certmanager-website.txt', 11],
  ])("%s answers as in Netlify's engine", (name, rejected) =>
    expectSameAnswers(name, NETLIFY, rejected),
  );

  test("reactjs-vercel.json answers as in Next.js's matcher", () =>
    expectSameAnswers(
      'reactjs-vercel.json',
      { format: 'vercel', start: (text) => nextEngine(JSON.parse(text).redirects) },
      0,
    ));

  test.each(['adobe-analytics.csv', 'alphagov-businesslink.csv', 'mdn-en-us.txt', 'mdn-fr.txt'])(
    'no part of the table %s is taken for a server file',
    (name) => {
      const text = read(`lists/${name}`);
      for (let at = 0; at < text.length; at += 50_000) {
        const part = text.slice(text.lastIndexOf('\n', at) + 1, at + 16_000);
        expect(SERVER_FORMATS.filter((format) => format.recognizes(part))).toEqual([]);
      }
    },
  );
});

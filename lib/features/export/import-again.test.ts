import { expect, test } from 'vitest';
import { PASS, compareAnswers } from '@/lib/core/formats/testing/answer';
import { imported } from '@/lib/core/formats/testing/imported';
import { ownEngine } from '@/lib/core/formats/testing/own-engine';
import { openTestInstance } from '@/lib/testing/test-instance';
import { exported } from './testing/exported';
import { createAll } from './testing/varied-rules';

const PROBES = ['/a', '/a?x=1', '/ab', '/k%C3%B6p', '/blog', '/blog/x/y', '/p/7', '/p/7/8'].map(
  (path) => ({ url: `http://site.test${path}` }),
);

test('our server files import again as the same redirects, or say what does not', async () => {
  const context = await openTestInstance();
  await createAll(context, [
    { source: '/a', target: '/b', status: 302 },
    { source: '/köp', target: 'https://example.org/buy' },
    { source: '/blog', match: 'prefix', target: '/news$1' },
    { source: '/p/{id}', match: 'pattern', target: '/q/{id}' },
  ]);
  const again = async (format: string) => imported((await exported(context, { format })).text);

  for (const format of ['netlify', 'nextjs']) {
    const { report, ask } = await again(format);
    expect(report).toMatchObject({ format, rejected: [] });
    expect(await compareAnswers(PROBES, ownEngine(context), ask)).toEqual({
      differences: [],
      answered: 6,
    });
  }

  const apache = await again('apache');
  const { differences } = await compareAnswers(PROBES, ownEngine(context), apache.ask);
  expect(differences.filter((one) => !one.includes(`: ${PASS}, not`))).toEqual([]);
  expect(apache.report.created).toBeGreaterThan(0);
  const named = apache.report.rejected.map(({ cells }) => cells.join()).join('\n');
  const read = apache.rules.map(({ target }) => target).join('\n');
  for (const target of ['/b', '/buy', '/news', '/q/']) expect(named + read).toContain(target);

  await expect(again('nginx')).rejects.toThrow('Import a CSV or JSON export');
});

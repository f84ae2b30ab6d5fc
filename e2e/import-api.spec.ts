import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import path from 'node:path';
import { MAX_FILE_BYTES } from '@/lib/core/formats/common/limits';
import {
  LISTS,
  MAX_SHARE_REJECTED,
  findWrongAnswers,
  listBytes,
  listedRedirects,
} from '@/lib/features/import/testing/listed-redirects';
import { sharedDataIsMissing } from '@/lib/testing/shared-data';
import { API_TOKEN, type TestServer } from './support/server';
import { expect, test } from './support/test';

const uploadsOf = (server: TestServer): string[] =>
  readdirSync(path.join(server.dataDir, 'imports'));

test('imports the body, and serves it by the time it answers', async ({ server }) => {
  const body = 'from;to\n/a;/b\n/c;\n';
  expect(await server.api('POST', '/import?dryRun=true', body)).toMatchObject({
    created: 1,
    changeId: null,
  });
  expect((await server.visit('/a')).status).toBe(404);

  expect(await server.api('POST', '/import', body)).toMatchObject({
    format: 'csv',
    created: 1,
    updated: 0,
    skipped: 0,
    rejected: [{ line: 3, message: expect.stringContaining('Target') }],
    warnings: [],
    changeId: expect.any(String),
  });
  expect(await server.visit('/a')).toMatchObject({ status: 301, location: '/b' });

  await server.api('POST', '/import?onDuplicate=update&format=netlify', '/x /y 302');
  expect((await server.visit('/x')).status).toBe(302);
  expect(uploadsOf(server)).toEqual([]);
});

test('says why it refuses a request', async ({ server }) => {
  const refusal = async (query: string, body: string, token?: null) => {
    const answer = await server.call('POST', `/import${query}`, { body, token });
    return `${answer.status} ${answer.body.error.message}`;
  };
  expect(await refusal('', '%PDF-1.7')).toMatch(/^400 This is a PDF/);
  expect(await refusal('', '')).toMatch(/^400 This file is empty/);
  expect(await refusal('?dryrun=true', '/a,/b')).toMatch(/^422 dryrun/);
  expect(await refusal('?format=word', '/a,/b')).toMatch(/^422 "word" is not a format/);
  expect(await refusal('', '/a,/b', null)).toMatch(/^401/);
  expect(await refusal('', '/aa,/b\n'.repeat(1_001_000))).toMatch(/^413 .*1,000,000 rows/);
  expect(uploadsOf(server)).toEqual([]);
});

for (const isLengthKnown of [true, false]) {
  test(`refuses an endless upload of ${isLengthKnown ? 'known' : 'unknown'} length`, async ({
    server,
  }) => {
    const length = isLengthKnown ? { 'content-length': MAX_FILE_BYTES * 2 } : {};
    const headers = { authorization: `Bearer ${API_TOKEN}`, ...length };
    const upload = request(`${server.url}/api/v1/import`, { method: 'POST', headers });
    const chunk = Buffer.alloc(1024 * 1024, '/a,/b\n');
    upload.on('drain', () => upload.write(chunk)).write(chunk);
    const status = await new Promise((resolve, reject) => {
      upload.on('response', (response) => resolve(response.statusCode)).on('error', reject);
    });
    upload.destroy();
    expect(status).toBe(413);
    if (!isLengthKnown) expect(uploadsOf(server)).toEqual([]);
  });
}

test('streams its progress on request', async ({ server }) => {
  const { body } = await server.call('POST', '/import?progress=true', { body: '/a,/b' });
  const lines = (body as string)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines[0]).toMatchObject({ progress: { phase: 'reading' } });
  expect(lines.at(-1)).toMatchObject({ result: { created: 1 } });
});

for (const name of LISTS) {
  test(`answers every source of ${name} as listed`, async ({ server }) => {
    test.skip(sharedDataIsMissing());
    test.slow();
    const report = await server.api('POST', '/import', listBytes(name));
    const listed = listedRedirects(name);
    expect(report.rejectedCount + report.warningCount).toBeLessThanOrEqual(
      listed.length * MAX_SHARE_REJECTED,
    );
    const wrong = await findWrongAnswers(listed, report, async (url) => {
      const answer = await server.visit(url.pathname + url.search, { headers: { host: url.host } });
      return answer.headers['x-redirect-by'] ? answer : null;
    });
    expect(wrong).toEqual([]);
  });
}

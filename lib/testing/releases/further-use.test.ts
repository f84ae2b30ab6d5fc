import type { IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { describe, expect, test, vi } from 'vitest';
import { HOUR_MS } from '@/lib/base/durations';
import { listenForTest } from '@/lib/entry/middleware/testing/feed-server';
import { userForPassword } from '@/lib/features/access/password-sign-in';
import { readOwnRules } from '@/lib/features/planner/own-rules';
import { sendWebhooks } from '@/lib/features/webhooks/send-webhooks';
import { ON_POSTGRES } from '@/lib/testing/test-database';
import { visit } from '@/lib/testing/test-instance';
import { api, callApi } from './call-api';
import { openRelease } from './open-release';
import { RELEASES } from './releases';

/** What each role's token is answered for the users, the redirects and the feed. */
const STATUSES_BY_ROLE: Record<string, number[]> = {
  administrator: [200, 200, 200],
  editor: [403, 200, 403],
  viewer: [403, 200, 403],
  serving: [403, 403, 200],
};

describe.each(RELEASES)('on the data of release $version', (release) => {
  const { credentials } = release;

  test('passwords and tokens still work', async () => {
    const context = await openRelease(release);
    for (const { email, password } of credentials.users) {
      const signIn = (password: string) => userForPassword(context, { email, password, ip: '' });
      expect(await signIn(password)).toMatchObject({ email });
      expect(await signIn(`${password}!`)).toBeNull();
    }
    for (const { role, token } of credentials.tokens) {
      const headers = { authorization: `Bearer ${token}` };
      const statuses = [];
      for (const route of ['/users', '/redirects', '/feed']) {
        statuses.push((await callApi('GET', route, { headers })).status);
      }
      expect(statuses, role).toEqual(STATUSES_BY_ROLE[role]);
    }
  });

  // The session was started on SQLite, where its key is a file in the data folder.
  test.skipIf(ON_POSTGRES)('people stay signed in', async () => {
    await openRelease(release);
    const headers = { cookie: credentials.cookie };
    expect((await callApi('GET', '/users', { headers })).status).toBe(200);
  });

  test("the plan's redirects do not count as edited by hand", async () => {
    const { db } = await openRelease(release);
    const [plan] = (await api('GET', '/plans')).items;
    const own = await readOwnRules(db, plan.id);
    expect(own.length).toBeGreaterThan(0);
    expect(own.filter(({ signature }) => signature !== null)).toHaveLength(plan.ruleCount);
    expect(await api('POST', `/plans/${plan.id}/apply`)).toMatchObject({
      changeId: null,
      problems: [],
    });
  });

  test('a full check finds what the release found, and beyond that only targets that a site lacks', async () => {
    await openRelease(release);
    const list = async () => (await api('GET', '/redirects?pageSize=1000&sort=id')).items;
    const before = await list();
    await api('POST', '/integrity/check');
    for (const [at, { id, integrity }] of (await list()).entries()) {
      if (integrity === before[at].integrity) continue;
      const { items } = await api('GET', `/integrity/problems?ruleId=${id}`);
      expect([before[at].integrity, items[0].reason], id).toEqual([
        expect.stringMatching(/^(ok|chain)$/),
        expect.stringMatching(
          /^It ends at (a URL where the site has no page|a page that was removed)/,
        ),
      ]);
    }
    expect(await api('POST', '/integrity/check')).toMatchObject({ changeId: null });
  });

  test('new redirects are judged against the old ones, and then served', async () => {
    const context = await openRelease(release);
    const refusalOf = async (body: object) =>
      (await callApi('POST', '/redirects', { body })).body.error?.code;
    expect(await refusalOf({ source: '/chain/2', target: '/other' })).toBe('duplicate');
    expect(await refusalOf({ source: '/chain/3', target: '/chain/1' })).toBe('loop');
    const backwards = { source: '/posts/{id}', match: 'pattern', target: '/p/{id}' };
    expect(await refusalOf(backwards)).toBe('loop');

    await api('POST', '/redirects', { source: '/chain/3', target: '/chain/4', status: 301 });
    expect(visit(context, '/chain/1')).toBe('301 https://example.com/chain/4');
  });

  test('a waiting webhook delivery is sent, signed with the old secret', async () => {
    const context = await openRelease(release);
    const received: { headers: IncomingHttpHeaders; body: string }[] = [];
    const url = await listenForTest(async (request, response) => {
      received.push({ headers: request.headers, body: await text(request) });
      response.end();
    });
    const [waiting] = (await api('GET', '/webhook-deliveries?state=pending')).items;
    const changes = { url, enabled: true, events: ['integrity.found'] };
    await api('PATCH', `/webhooks/${waiting.webhookId}`, changes);
    vi.setSystemTime(Date.now() + HOUR_MS);
    await sendWebhooks(context);

    const { headers, body } = received.find(({ headers }) => headers['webhook-id'] === waiting.id)!;
    const receiver = new Webhook(credentials.webhookSecrets[waiting.webhookId]!);
    expect(receiver.verify(body, headers as Record<string, string>)).toEqual(
      JSON.parse(waiting.body),
    );
  });
});

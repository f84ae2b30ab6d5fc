import { Webhook as Verifier } from 'standardwebhooks';
import { expect, test } from 'vitest';
import type { Context } from '@/lib/changes/context/instance';
import { importFile } from '@/lib/features/import/import-file';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { updateRedirect } from '@/lib/features/redirects/update-redirect';
import { updateSettings } from '@/lib/features/settings/update-settings';
import { openLoopbackSite, type Received } from '@/lib/platform/outbound/testing/loopback-site';
import { openAnother, openTestInstance } from '@/lib/testing/test-instance';
import { listDeliveries, resendDelivery, sendTestEvent } from './deliveries';
import type { WebhookEvent } from './events';
import { newWebhookSchema, type Delivery } from './schema';
import { LOG_LENGTH, sendWebhooks } from './send-webhooks';
import { createWebhook, deleteWebhook, getWebhook, listWebhooks, updateWebhook } from './webhooks';

const PATIENCE = { timeout: 60_000 };

async function setUp() {
  const reply = { status: 200, text: 'Thanks' };
  const receiver = await openLoopbackSite((response) =>
    response.writeHead(reply.status).end(reply.text),
  );
  const context = await openTestInstance();
  await updateSettings(context, { allowedAddresses: ['127.0.0.1'] });
  const webhook = await createWebhook(context, { url: `${receiver.url}/hook` });
  const verify = ({ body, headers }: Received) =>
    new Verifier(webhook.secret).verify(body, headers as Record<string, string>) as WebhookEvent;
  return { context, receiver, reply, webhook, verify, events: () => receiver.received.map(verify) };
}

async function logOf(context: Context): Promise<Delivery[]> {
  return (await listDeliveries(context, { page: 1, pageSize: 1000 })).items;
}

/** Runs rounds until nothing is due or under way, whether here or in a background job. */
async function settle(...contexts: [Context, ...Context[]]): Promise<void> {
  await expect
    .poll(async () => {
      await Promise.all(contexts.map((context) => sendWebhooks(context)));
      const { db } = contexts[0];
      const { revision } = await db.state.findFirstOrThrow();
      const behind = await db.webhook.count({
        where: { enabled: true, lastChangeId: { lt: revision } },
      });
      return behind + (await db.delivery.count({ where: { lastAttemptAt: null } }));
    }, PATIENCE)
    .toBe(0);
}

test('changes and new problems arrive signed, and a problem only once', async () => {
  const { context, receiver, webhook, verify, events } = await setUp();
  const first = await createRedirect(context, { source: '/ä', target: '/b' });
  await createRedirect(context, { source: '/b', target: '/c' });
  await updateRedirect(context, first.id, { status: 302 });
  await settle(context);

  expect(events()).toMatchObject([
    {
      type: 'change.made',
      data: {
        changeId: first.changeId,
        kind: 'create',
        actorName: 'admin@example.com',
        entries: [{ subject: 'rule', before: null, after: { source: '/ä', status: 301 } }],
        truncated: false,
      },
    },
    { type: 'change.made', data: { count: 1, entries: [{ after: { source: '/b' } }] } },
    { type: 'integrity.found', data: { counts: { chain: 1 }, problems: [{ ruleId: first.id }] } },
    { type: 'change.made', data: { kind: 'update' } },
  ]);
  const tampered = receiver.received.map((each) => ({ ...each, body: `${each.body} ` }));
  expect(() => tampered.map(verify)).toThrow('No matching signature');
  expect(JSON.stringify([await listWebhooks(context), await logOf(context)])).not.toContain(
    webhook.secret,
  );

  // However large the change, the event is small.
  const rows = Array.from({ length: 3000 }, (_, row) => `/old-${row},/b`);
  await importFile(context, new Blob([['source,target', ...rows].join('\n')]));
  await settle(context);
  expect(events().slice(4)).toMatchObject([
    { data: { kind: 'import', count: 3000, truncated: true, entries: { length: 20 } } },
    { data: { counts: { chain: 3000 }, truncated: true, problems: { length: 20 } } },
  ]);
  expect(Math.max(...receiver.received.map(({ body }) => body.length))).toBeLessThan(20_000);

  await deleteWebhook(context, webhook.id);
  expect(await logOf(context)).toEqual([]);
});

test('events that nobody has sent yet go out once, however many instances try', async () => {
  const { context, webhook, events } = await setUp();
  await updateWebhook(context, webhook.id, { enabled: false, events: ['change.made'] });
  const changeIds: unknown[] = [];
  for (let page = 0; page < 20; page++) {
    changeIds.push(
      (await createRedirect(context, { source: `/${page}`, target: '/new' })).changeId,
    );
  }
  await settle(context);
  expect(events()).toEqual([]);

  const others = [await openAnother(context), await openAnother(context)];
  await updateWebhook(context, webhook.id, { enabled: true });
  await settle(context, ...others);
  expect(
    events()
      .map(({ data }) => data.changeId)
      .sort(),
  ).toEqual(changeIds.sort());
});

test('a failure is retried ever later, given up in the end, and can be sent again', async () => {
  const { context, receiver, reply, webhook } = await setUp();
  Object.assign(reply, { status: 500, text: `\0${'x'.repeat(9000)}` });
  await createRedirect(context, { source: '/a', target: '/b' });
  await settle(context);
  expect(await getWebhook(context, webhook.id)).toMatchObject({ isFailing: true });

  const waits: number[] = [];
  let [delivery] = await logOf(context);
  while (delivery?.nextAttemptAt && waits.length < 20) {
    waits.push(Date.parse(delivery.nextAttemptAt) - Date.parse(delivery.lastAttemptAt ?? ''));
    // As after that wait, or after the claim of an instance that died has run out.
    const due = { nextAttemptAt: new Date().toISOString(), lastAttemptAt: null };
    await context.db.delivery.updateMany({ data: due });
    await settle(context);
    [delivery] = await logOf(context);
  }
  expect(delivery).toMatchObject({
    state: 'failed',
    attempts: 10,
    status: 500,
    answer: 'x'.repeat(499),
  });
  expect(waits.slice(0, 8)).toEqual(waits.slice(0, 8).sort((a, b) => a - b));
  expect(Math.max(...waits)).toBeGreaterThan(23 * 3600_000);

  reply.status = 204;
  expect(await resendDelivery(context, delivery?.id ?? '')).toMatchObject({ state: 'delivered' });
  expect(receiver.received.map(({ headers }) => headers['webhook-id'])).toEqual(
    Array(11).fill(delivery?.id),
  );
  expect(await getWebhook(context, webhook.id)).toMatchObject({ isFailing: false });

  reply.status = 410;
  expect(await sendTestEvent(context, webhook.id)).toMatchObject({ state: 'failed', status: 410 });
  expect(await getWebhook(context, webhook.id)).toMatchObject({ enabled: false });
});

test('the guard holds at each delivery, and the log keeps only the latest', async () => {
  const { context, receiver, webhook } = await setUp();
  await updateWebhook(context, webhook.id, { events: ['integrity.found'] });
  await updateSettings(context, { allowedAddresses: [] });
  await expect(createWebhook(context, { url: receiver.url })).rejects.toThrow(
    'not a public address',
  );
  const refused = await sendTestEvent(context, webhook.id);
  expect(refused).toMatchObject({
    state: 'failed',
    answer: expect.stringContaining('not a public address'),
  });
  expect(receiver.connections).toBe(0);

  const data = Array.from({ length: LOG_LENGTH }, (_, index) => ({
    ...refused,
    id: `msg_${index}`,
  }));
  await context.db.delivery.createMany({ data });
  const latest = await sendTestEvent(context, webhook.id);
  const log = await logOf(context);
  expect([log.length, log[0]?.id]).toEqual([LOG_LENGTH, latest.id]);
});

test.each(['', 'example.com', 'ftp://example.com', 'https://[', 'https://a:b@example.com'])(
  '"%s" is no address for a webhook',
  (url) => {
    expect(newWebhookSchema.safeParse({ url }).error?.issues).toMatchObject([{ path: ['url'] }]);
  },
);

// What makes Waypost send requests. They all go to a server of the recording's own, and are
// switched off afterwards, so that neither the release nor a test ever requests another address.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Credentials } from '@/lib/testing/releases/recording';
import type { Api } from './api';

/** There must be no redirects yet, since the target check requests the target of each. */
export async function fillOutbound(admin: Api): Promise<Credentials['webhookSecrets']> {
  const site = createServer((request, response) => {
    response.writeHead(Number(request.url?.slice(1))).end('Answered');
  });
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const answering = (status: number): string =>
    `http://127.0.0.1:${(site.address() as AddressInfo).port}/${status}`;
  await admin.patch('/settings', { allowedAddresses: ['127.0.0.1'] });

  const events = ['change.made', 'integrity.found'];
  const working = await admin.post('/webhooks', { url: answering(200), events });
  const failing = await admin.post('/webhooks', { url: answering(500), description: 'Down' });
  await admin.post(`/webhooks/${failing.id}/test`);

  for (const status of [200, 404, 500]) {
    await admin.post('/redirects', { source: `/checked/${status}`, target: answering(status) });
  }
  await admin.patch('/settings', { checkTargets: true });
  await admin.waitFor('/target-check', ({ state }) => state === 'idle');
  await admin.waitFor(
    `/webhook-deliveries?webhookId=${working.id}`,
    ({ items }) => items.length > 4 && items.every(({ state }) => state === 'delivered'),
  );

  for (const { id } of [working, failing]) await admin.patch(`/webhooks/${id}`, { enabled: false });
  await admin.patch('/settings', { checkTargets: false });
  site.close().closeAllConnections();
  return { [working.id]: working.secret, [failing.id]: failing.secret };
}

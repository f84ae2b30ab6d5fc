import type { Credentials, Visitor } from '@/lib/testing/releases/recording';
import { fillContent } from './fill-content';
import { fillOutbound } from './fill-outbound';
import { fillPeople } from './fill-people';
import { fillPlan } from './fill-plan';
import { fillRules } from './fill-rules';
import { fillTraffic } from './fill-traffic';

export interface Filled {
  credentials: Omit<Credentials, 'authSecret'>;
  visitors: Visitor[];
}

/** Uses every feature that stores something, through the API alone. */
export async function fill(origin: string): Promise<Filled> {
  const people = await fillPeople(origin);
  const { admin, editor, ...credentials } = people;
  await editor.post('/examples');
  await editor.post('/redirects/bulk', { action: 'unprotect', filter: {} });
  await editor.post('/redirects/bulk', { action: 'delete', filter: {} });
  const webhookSecrets = await fillOutbound(admin);

  const visits: (string | Visitor)[] = [];
  for (const step of [fillRules, fillContent, fillTraffic, fillPlan]) {
    visits.push(...(await step(people)));
  }
  await admin.post('/integrity/check');
  return {
    credentials: { ...credentials, webhookSecrets },
    visitors: visits.map((visit) =>
      typeof visit === 'string' ? { url: new URL(visit, 'https://example.com').href } : visit,
    ),
  };
}

import type { Visitor } from '@/lib/testing/releases/recording';
import type { People } from './fill-people';
import { SAMPLES } from './rules';

const IMPORTED = `source,target,status,description
/imported/a,/a,301,"From the old site, with a comma"
/imported/b,https://example.org/b,302,
/edited,/third,308,
/unused,/a,301,
`;

/** Redirects, and each way of changing them. Gives the visits that show the outcome. */
export async function fillRules({ admin, editor }: People): Promise<(string | Visitor)[]> {
  for (const { rule } of SAMPLES) await editor.post('/redirects', rule);
  const create = (source: string, target: string, more = {}): Promise<string> =>
    editor.post('/redirects', { source, target, ...more }).then(({ id }) => id);

  const edited = await create('/edited', '/first', { host: 'shop.example.com' });
  await editor.patch(`/redirects/${edited}`, { host: '*', target: '/second', tags: ['moved'] });
  await editor.delete(`/redirects/${await create('/deleted', '/a')}`);
  const { changeId } = await editor.post('/redirects', { source: '/undone', target: '/a' });
  await editor.post(`/changes/${changeId}/revert`);

  await editor.post('/import?onDuplicate=update', IMPORTED);
  await admin.post('/cleanup', { days: 0, idleDays: 0, creationType: 'any', path: '/unused' });
  await editor.post('/redirects/bulk', { action: 'protect', filter: { q: '/imported/' } });

  const detour = await create('/detour', '/chain/2');
  await editor.post('/integrity/remedies', { action: 'straighten', ids: [detour] });

  await editor.post('/short-links', { key: 'Flyer', target: 'https://example.org/flyer' });
  await admin.patch('/settings', {
    defaultStatus: 308,
    trackingParameters: ['utm_*', 'campaign'],
    restrictedSources: ['/checkout/*'],
    permanentCacheSeconds: 77,
    ignoredPaths: ['*.map'],
    shortLinkPath: '/s',
    shortLinkFallback: '/welcome',
    cleanUpCriteria: { days: 400, idleDays: 200, maxHits: 3 },
    dailyHitsDays: null,
  });
  await editor.post('/short-links', { key: 'poster', host: 'example.com', target: '/offer' });

  return [
    ...SAMPLES.flatMap(({ visits }) => visits),
    ...['/edited', '/deleted', '/undone', '/imported/a', '/imported/b', '/unused', '/detour'],
    ...['/go/Flyer', '/s/poster', '/s/unknown', '/checked/404'],
  ];
}

import { expect, test, vi } from 'vitest';
import { RuleIndex, parseAddress, type ServingSettings } from '@/lib/core/engine';
import { DEFAULT_SETTINGS } from '@/lib/core/model/settings';
import { HitBuffer } from './hit-buffer';
import { withHooks, type BeforeMatch, type ServingHooks } from './hooks';
import { LiveRules } from './live-rules';
import { serve } from './serve';
import { ruleFromSupplied } from './supplied-rule';

const SITE = 'https://example.com';

function site(hooks?: ServingHooks, settings: Partial<ServingSettings> = {}) {
  const index = new RuleIndex();
  const stored = { '/old': '/new', '/back': '/there', '/go/known': '/new', '/trap': '/go/nope' };
  Object.entries(stored).forEach(([source, target], id) => {
    index.put(ruleFromSupplied({ id: String(id), target }, parseAddress(SITE + source)!, 0));
  });
  const live = new LiveRules<ServingSettings>(DEFAULT_SETTINGS);
  live.replace(index, 1, { ...DEFAULT_SETTINGS, ...settings });
  const reply = (path: string) =>
    serve({ live, hits: new HitBuffer(), hooks }, { url: SITE + path }, Date.now());
  const locationOf = (path: string) => reply(path)?.headers.location?.replace(SITE, '') ?? null;
  return { live, reply, locationOf };
}

test('without hooks the live context is used as it is', () => {
  const { live } = site();
  expect(withHooks(live.current, {}, 0)).toBe(live.current);
});

test('beforeMatch is asked for the host and then for any host', () => {
  const beforeMatch = vi.fn<BeforeMatch>();
  expect(site({ beforeMatch }).reply('/k%C3%B6p?a=1')).toBeNull();
  const event = { host: 'example.com', path: '/k%C3%B6p', query: 'a=1', matched: null };
  expect(beforeMatch.mock.calls.flat()).toEqual([
    { ...event, matchHost: 'example.com' },
    { ...event, matchHost: '*' },
  ]);
});

test('a supplied rule beats a stored one, is encoded and never cached, and can be cleared', () => {
  const supply: BeforeMatch = ({ path }) => (path === '/old' ? { target: '/köp\r\nx' } : undefined);
  const clear: BeforeMatch = ({ matched, query }) => (matched && query === 'no' ? null : undefined);
  const { reply, locationOf } = site({ beforeMatch: [supply, clear] });
  expect(reply('/old?a=1')?.headers).toEqual({
    location: `${SITE}/k%C3%B6p%0D%0Ax?a=1`,
    'cache-control': 'no-store',
    'x-redirect-by': 'Waypost hook',
  });
  expect(locationOf('/old?no')).toBe('/new?no');
});

test('a supplied rule cannot lead to itself, into a loop, to a script or from a restricted path', () => {
  const targets: Record<string, string> = {
    '/self': '/self',
    '/there': '/back',
    '/script': 'javascript:alert(1)',
    '/cart/pay': '/new',
  };
  const { reply } = site({
    beforeMatch: ({ path }) => (targets[path] ? { target: targets[path] } : undefined),
    restrictedSources: () => ['/cart/*', '/old'],
  });
  for (const path of [...Object.keys(targets), '/back', '/old']) expect(reply(path)).toBeNull();
});

test('hooks that throw, reject or return nonsense are reported, and the request goes on', async () => {
  const onError = vi.fn();
  const reject = () => Promise.reject(new Error('rejected'));
  const fail = (): never => {
    throw new Error('thrown');
  };
  const { locationOf } = site({
    beforeMatch: [fail, reject as BeforeMatch, () => ({})],
    restrictedSources: fail,
    afterRedirect: reject,
    onError,
  });
  expect(locationOf('/old')).toBe('/new');
  await vi.waitFor(() => expect(onError).toHaveBeenCalledWith(expect.any(Error), 'afterRedirect'));
  expect(new Set(onError.mock.calls.map(([, name]) => name))).toEqual(
    new Set(['restrictedSources', 'beforeMatch', 'afterRedirect']),
  );
});

test('unknown keys, under former paths too, get the fallback, and afterRedirect gets no rule', () => {
  const afterRedirect = vi.fn();
  const settings = { shortLinkPath: '/s', formerShortLinkPaths: ['/go'], shortLinkFallback: '/hi' };
  const { reply, locationOf } = site({ afterRedirect }, settings);
  expect(reply('/s/nope')?.status).toBe(302);
  expect(afterRedirect.mock.lastCall).toEqual([
    { request: { url: `${SITE}/s/nope` }, rule: null, location: `${SITE}/hi` },
  ]);
  expect(locationOf('/go/known')).toBe('/new');
  expect(afterRedirect.mock.lastCall?.[0].rule.source).toBe('/go/known');
  expect(locationOf('/go/nope')).toBe('/hi');
  for (const path of ['/s', '/s/', '/s/a/b', '/shop/x']) expect(reply(path)).toBeNull();

  for (const shortLinkFallback of ['/go/nope', '/trap']) {
    expect(site({}, { ...settings, shortLinkFallback }).reply('/go/nope')).toBeNull();
  }
});

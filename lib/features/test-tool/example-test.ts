import { MINUTE_MS } from '@/lib/base/durations';
import { WaypostError } from '@/lib/base/errors';
import type { Context } from '@/lib/changes/context/instance';
import { splitOrigin, trace, type RedirectRequest } from '@/lib/core/engine';
import { EXAMPLE_HOST, exampleRequests } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { getRedirect } from '@/lib/features/redirects/get-redirect';
import type { TestRequest } from './schema';

/** A test that this rule should answer, with the method, headers, IP address and date it needs. */
export async function exampleTest(
  context: Context,
  id: string,
  ownUrl: string,
): Promise<TestRequest> {
  const rule = await getRedirect(context, id);
  const at = timeInForce(rule, Date.now());
  const now = at ? Date.parse(at) : Date.now();
  const requests = exampleRequests(rule).map((each) => onRealHost(each, rule, ownUrl));
  const request =
    requests.find((each) => trace(context.live.current, each, now).hops[0]?.rule.id === rule.id) ??
    requests[0];
  if (!request) {
    const message =
      'No example address was found for this redirect. Enter one that it should match.';
    throw new WaypostError('invalid', message);
  }
  const { url, method, ip } = request;
  return { url, method, headers: headersOf(request, rule), ip, at };
}

/** Undefined if the rule is in force now. */
function timeInForce({ startsAt, endsAt }: Redirect, now: number): string | undefined {
  const start = startsAt === null ? -Infinity : Date.parse(startsAt);
  const end = endsAt === null ? Infinity : Date.parse(endsAt);
  if (start <= now && now < end) return undefined;
  return new Date(now < start ? start : Math.max(start, end - MINUTE_MS)).toISOString();
}

/** A rule for any host is shown on this server's own. */
function onRealHost(request: RedirectRequest, rule: Redirect, ownUrl: string): RedirectRequest {
  const [origin, rest] = splitOrigin(request.url);
  if (!origin.endsWith(EXAMPLE_HOST)) return request;
  const schemeMatters = rule.forceHttps || rule.conditions.some(({ on }) => on === 'scheme');
  const own = new URL(ownUrl);
  const real = schemeMatters ? origin.replace(EXAMPLE_HOST, own.host) : own.origin;
  return { ...request, url: real + rest };
}

function headersOf({ headers }: RedirectRequest, rule: Redirect): TestRequest['headers'] {
  if (!headers) return undefined;
  const names = rule.conditions.flatMap(({ on, name }) => (on === 'header' && name) || []);
  return Object.fromEntries(
    [...names, 'Cookie'].flatMap((name) => {
      const value = headers.get(name);
      return value === null ? [] : [[name, value]];
    }),
  );
}

import type { RuleFeature } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';

/** Its source is `/old` and its target `/new`, unless it says otherwise. */
type Example = Partial<RuleInput>;

const onHeader = { on: 'header', name: 'x-team', value: 'seo' } as const;
const withId = { match: 'pattern', source: '/old/{id}', target: '/new/{id}' } as const;

/** A rule for each feature. The target `page:2` is the first page of the first site. */
const EXAMPLES: Record<RuleFeature, Example> = {
  host: { host: 'example.com' },
  match: { match: 'prefix' },
  target: {},
  status: { status: 302 },
  matchQuery: { source: '/old?id=7', matchQuery: true },
  keepQuery: { keepQuery: false },
  forceHttps: { forceHttps: true },
  caseSensitive: { caseSensitive: true },
  strictSlash: { strictSlash: true },
  requirements: { ...withId, requirements: [{ name: 'id', pattern: '\\d+' }] },
  conditions: { conditions: [onHeader] },
  priority: { priority: 5 },
  enabled: { enabled: false },
  startsAt: { startsAt: '2999-01-01T00:00:00.000Z' },
  endsAt: { endsAt: '2001-01-01T00:00:00.000Z' },
  countHits: { countHits: false },
  'match.exact': {},
  'match.pattern': withId,
  'match.prefix': { match: 'prefix', target: '/new$1' },
  'match.regex': { match: 'regex', source: '^/old/(\\d+)$', target: '/new/$1' },
  'match.contains': { match: 'contains', source: 'old' },
  'status.301': { status: 301 },
  'status.302': { status: 302 },
  'status.303': { status: 303 },
  'status.307': { status: 307 },
  'status.308': { status: 308 },
  'status.404': { status: 404, target: null },
  'status.410': { status: 410, target: null },
  'status.451': { status: 451, target: null },
  'on.header': { conditions: [onHeader] },
  'on.cookie': { conditions: [{ on: 'cookie', name: 'beta' }] },
  'on.query': { conditions: [{ on: 'query', name: 'id' }] },
  'on.method': { conditions: [{ on: 'method', value: 'POST' }] },
  'on.scheme': { conditions: [{ on: 'scheme', value: 'http' }] },
  'on.path': { match: 'prefix', conditions: [{ on: 'path', value: '/old/7' }] },
  'on.ip': { conditions: [{ on: 'ip', value: '192.0.2.0/24' }] },
  'condition.regex': { conditions: [{ ...onHeader, value: '^s', regex: true }] },
  'condition.caseSensitive': { conditions: [{ ...onHeader, caseSensitive: true }] },
  'condition.negate': { conditions: [{ ...onHeader, negate: true }] },
  'requirement.pattern': { ...withId, requirements: [{ name: 'id', pattern: '\\d+' }] },
  'requirement.replacement': { ...withId, requirements: [{ name: 'id', replacement: 'all' }] },
  'target.url': { target: 'https://example.org/new' },
  'target.content': { target: 'page:2' },
  'target.capture': withId,
};

export const FEATURE_EXAMPLES = Object.entries(EXAMPLES).map(([feature, example]) => ({
  feature: feature as RuleFeature,
  rule: { source: '/old', target: '/new', ...example },
}));

/** Requests on both sides of what each example restricts. */
export function featureRequests(): Request[] {
  const headers = { 'x-team': 'seo', cookie: 'beta=1', 'accept-language': 'de' };
  return ['https://example.com', 'http://example.com', 'https://shop.example.net'].flatMap(
    (origin) =>
      ['/old', '/OLD', '/old/', '/old/7', '/old/Some_Text', '/old?id=7'].flatMap((path) => [
        new Request(origin + path),
        new Request(origin + path, { method: 'POST', headers }),
      ]),
  );
}

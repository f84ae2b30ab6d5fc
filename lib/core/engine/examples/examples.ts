import { escapePath, escapeQuery, unseal } from '@/lib/base/url-text';
import { conditionHolds, conditionRe2 } from '../match/conditions';
import { matchSource } from '../match/match-source';
import type { Condition, RuleFields } from '../rule/rule';
import { DEFAULT_MATCH_SETTINGS } from '../rule/settings';
import { formatAddress, parseAddress } from '../url/address';
import type { RedirectRequest } from '../url/request';
import { examplePath, type PathAndQuery } from './example-paths';
import { exampleText, exampleWord, type Captured } from './example-text';

/** Stands in for the host `*`. No real site can have it. */
export const EXAMPLE_HOST = 'any-host.invalid';

const MAX_EXAMPLES = 3;
const VARIANTS = 9;

interface Draft extends PathAndQuery {
  scheme: string;
  host: string;
  headers: Map<string, string>;
  method?: string;
  ip?: string;
}

/** Up to three requests that the rule matches, the most natural first. None if none is found. */
export function exampleRequests(fields: RuleFields): RedirectRequest[] {
  const isExact = fields.match === 'exact';
  // A copy, since matching remembers what it compiled for an object, and a form changes its own.
  const rule = isExact ? fields : { ...fields };
  const examples = new Map<string, RedirectRequest>();
  for (let variant = 0; variant < VARIANTS; variant += 1) {
    const request = verified(rule, draftRequest(rule, variant));
    if (request && !examples.has(request.url)) examples.set(request.url, request);
    if (examples.size >= (isExact ? 1 : MAX_EXAMPLES)) break;
  }
  return [...examples.values()];
}

/** Up to three requests that the rule matches and that are likely to give these captures. */
export function examplesCapturing(rule: RuleFields, captured: Captured): RedirectRequest[] {
  const drafts = Array.from({ length: MAX_EXAMPLES }, (_, variant) =>
    draftRequest(rule, variant, captured),
  );
  const distinct = new Map(drafts.map((draft) => [`${draft.path}?${draft.query}`, draft]));
  return [...distinct.values()].flatMap((draft) => verified(rule, draft) ?? []);
}

function draftRequest(rule: RuleFields, variant: number, captured?: Captured): Draft {
  const { path, query } = examplePath(rule, variant, captured);
  const draft: Draft = {
    path,
    query,
    scheme: rule.forceHttps ? 'http' : 'https',
    host: rule.host === '*' ? EXAMPLE_HOST : rule.host.replace(/^\*/, 'any'),
    headers: new Map(),
  };
  for (const condition of rule.conditions) {
    if (holds(condition, draft)) continue;
    const value = condition.negate ? otherValue(condition, draft) : wantedValue(condition, variant);
    if (value !== null) setValue(draft, condition, value);
  }
  return draft;
}

function wantedValue(condition: Condition, variant: number): string {
  const { on, value, regex } = condition;
  if (!value) return on === 'ip' ? '192.0.2.1' : exampleWord(variant);
  if (!regex) return on === 'ip' ? value.replace(/\/.*/, '') : value;
  const text = exampleText(conditionRe2(condition), variant);
  return on === 'path' ? unseal(text) : text;
}

/** What every request has cannot be left out to meet a negated condition, only changed. */
function otherValue({ on }: Condition, draft: Draft): string | null {
  if (on === 'scheme') return draft.scheme === 'https' ? 'http' : 'https';
  return on === 'method' ? (draft.method === 'POST' ? 'PUT' : 'POST') : null;
}

function setValue(draft: Draft, { on, name = '' }: Condition, value: string): void {
  if (on === 'scheme') draft.scheme = value.toLowerCase();
  else if (on === 'method') draft.method = value.toUpperCase();
  else if (on === 'ip') draft.ip = value;
  else if (on === 'path')
    draft.path = escapePath(value.startsWith('/') ? value : draft.path + value);
  else if (on === 'query') {
    const parameter = name ? new URLSearchParams([[name, value]]).toString() : escapeQuery(value);
    draft.query += (draft.query && '&') + parameter;
  } else if (on === 'cookie') {
    const earlier = draft.headers.get('cookie');
    const cookie = `${name}=${value.replace(/[^!-:<-~]/gu, (text) => escapeQuery(text).replace(';', '%3B'))}`;
    draft.headers.set('cookie', earlier ? `${earlier}; ${cookie}` : cookie);
  } else if (name.toLowerCase() === 'host') draft.host = value.replace(/^\./, 'any.');
  else draft.headers.set(name.toLowerCase(), value);
}

function toRequest({ scheme, host, path, query, headers, method, ip }: Draft): RedirectRequest {
  const request: RedirectRequest = { url: `${scheme}://${host}${path}${query && `?${query}`}` };
  if (method !== undefined) request.method = method;
  if (ip !== undefined) request.ip = ip;
  if (headers.size > 0)
    request.headers = { get: (name) => headers.get(name.toLowerCase()) ?? null };
  return request;
}

function holds(condition: Condition, draft: Draft): boolean {
  const request = toRequest(draft);
  const address = parseAddress(request.url);
  return address !== null && conditionHolds(condition, address, request);
}

function verified(rule: RuleFields, draft: Draft): RedirectRequest | null {
  const request = toRequest(draft);
  const address = parseAddress(request.url);
  if (address === null || !address.origin.ruleHostsWithBare.includes(rule.host)) return null;
  if (matchSource(rule, address, DEFAULT_MATCH_SETTINGS) === null) return null;
  if (!rule.conditions.every((condition) => conditionHolds(condition, address, request)))
    return null;
  return { ...request, url: formatAddress(address) };
}

import { isRedirectStatus, type Condition, type Status } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { captureName, tokenize } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import { statusOf } from './literal-text';
import type { NginxDirective } from './nginx-syntax';
import {
  OWN_HOST,
  OWN_PATH,
  OWN_QUERY,
  OWN_SCHEME,
  narrow,
  scopedRules,
  withRequestParts,
  type Scope,
} from './scope';

export interface PathTest {
  expression: string;
  caseSensitive: boolean;
  matchQuery?: boolean;
}

/** Where a directive stands: its scope, and the innermost test of the path around it. */
export interface Place extends Scope {
  path?: PathTest;
  serverName?: string;
}

export interface Outcome {
  status: Status;
  url: string;
  keepQuery: boolean;
}

const VARIABLES = new Map([
  ['host', OWN_HOST],
  ['http_host', OWN_HOST],
  ['scheme', OWN_SCHEME],
  ['uri', OWN_PATH],
  ['document_uri', OWN_PATH],
  ['request_uri', OWN_PATH + OWN_QUERY],
  ['args', OWN_QUERY],
  ['query_string', OWN_QUERY],
  ['is_args', ''],
]);

export function outcomeOf({ name, args }: NginxDirective): Outcome {
  if (name === 'return') {
    const [code = '', url = ''] = /^\d+$/.test(args[0] ?? '') ? args : ['302', args[0]];
    return { status: statusOf(code), url, keepQuery: false };
  }
  const [, url = '', flag, ...extra] = args;
  if (url === '' || extra.length > 0) {
    throw new Unsupported('Write this as: rewrite ^/old$ /new permanent; Is a ";" missing?');
  }
  if (flag !== 'permanent' && flag !== 'redirect' && !/^(?:https?:\/\/|\$scheme)/.test(url)) {
    throw new Unsupported('This is a rewrite: it shows a page without redirecting.');
  }
  const status = flag === 'permanent' ? 301 : 302;
  return { status, url: url.replace(/\?$/, ''), keepQuery: !url.endsWith('?') };
}

/** Makes another test of the path the innermost, whose captures a target uses. */
export function withPath(place: Place, path: PathTest): Place {
  if (place.path === undefined || place.path.expression === '^/') return { ...place, path };
  const { expression: value, caseSensitive } = place.path;
  const outer: Condition = { on: 'path', value, regex: true, caseSensitive };
  return { ...place, ...narrow(place, outer), path };
}

export function answerRules({ status, url, keepQuery }: Outcome, place: Place): RuleInput[] {
  const { expression, ...flags } = place.path ?? { expression: '^/', caseSensitive: true };
  if (!isRedirectStatus(status)) return scopedRules(expression, { ...flags, status }, place);
  if (!/^(?:[/$]|https?:)/i.test(url)) {
    throw new Unsupported(`The target "${url}" must start with "/", http:// or https://.`);
  }
  const anchored = expression === '^' || expression === '' ? '^/' : expression;
  const located = withRequestParts(anchored, readUrl(url, expression, place), keepQuery);
  const { expression: source, ...answer } = located;
  return scopedRules(source, { ...flags, ...answer, status }, place);
}

function readUrl(url: string, expression: string, place: Place): string {
  const groupNames = tokenize(expression).map(captureName);
  return url.replace(/\$(?:([1-9])|\{(\w+)\}|(\w+))|[{}]/g, (text, digit, braced, bare) => {
    const name: unknown = digit ?? braced ?? bare;
    if (typeof name !== 'string') return encodeURIComponent(text);
    if (/^\d$/.test(name)) return `$${name}`;
    if (groupNames.includes(name)) return `{${name}}`;
    const value = name === 'server_name' ? (place.serverName ?? OWN_HOST) : VARIABLES.get(name);
    if (value === undefined) throw new Unsupported(`Waypost cannot put ${text} in a target.`);
    return value;
  });
}

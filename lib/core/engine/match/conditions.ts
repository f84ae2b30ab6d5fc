import { memoizeText } from '@/lib/base/memoize';
import { inCase } from '@/lib/base/query-string';
import { decode, splitAt, trimSlashes } from '@/lib/base/url-text';
import { compile, toRe2, toUrlRe2 } from '../expression/expression';
import type { Condition } from '../rule/rule';
import type { Address } from '../url/address';
import { isInRange, parseIpRange } from '../url/ip';
import type { RedirectRequest } from '../url/request';

/** What conditions know of a request besides its address, which changes from hop to hop. */
export type Visitor = Omit<RedirectRequest, 'url'>;

export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

const rangeOf = memoizeText(5000, parseIpRange);

/** A condition that cannot be judged does not hold, negated or not. */
export function conditionHolds(condition: Condition, address: Address, visitor: Visitor): boolean {
  const accepts = valueTest(condition);
  const values = valuesOf(condition, address, visitor);
  if (accepts === null || values === null) return false;
  return values.some(accepts) !== Boolean(condition.negate);
}

/** The expression of a `regex` condition, in RE2 syntax. */
export function conditionRe2({ on, value = '', caseSensitive = false }: Condition): string {
  return on === 'path' ? toUrlRe2(value, caseSensitive) : toRe2(value, caseSensitive);
}

function valueTest(condition: Condition): ((given: string) => boolean) | null {
  const { on, value, caseSensitive = false } = condition;
  if (!value) return () => true;
  if (condition.regex) {
    const expression = compile(conditionRe2(condition));
    return expression && ((given) => expression.test(given));
  }
  if (on === 'ip') {
    const range = rangeOf(value);
    return range && ((given) => isInRange(given, range));
  }
  if (on === 'path') {
    const path = inCase(trimSlashes(decode(value)), caseSensitive);
    return (given) => inCase(trimSlashes(given), caseSensitive) === path;
  }
  return (given) => inCase(given, caseSensitive) === inCase(value, caseSensitive);
}

function valuesOf(condition: Condition, address: Address, visitor: Visitor): string[] | null {
  const { name = '', caseSensitive = false } = condition;
  switch (condition.on) {
    case 'header':
      return HEADER_NAME.test(name) ? headerValues(name.toLowerCase(), address, visitor) : null;
    case 'cookie':
      return name === '' ? null : cookieValues(name, visitor.headers?.get('cookie') ?? '');
    case 'query':
      if (name === '') return address.query === '' ? [] : [address.query];
      return address.parameters
        .filter((given) => inCase(given.name, caseSensitive) === inCase(name, caseSensitive))
        .map(({ value }) => value);
    case 'method':
      return [visitor.method ?? 'GET'];
    case 'scheme':
      return [address.origin.scheme];
    case 'path':
      return [address.decodedPath];
    case 'ip':
      return visitor.ip ? [visitor.ip] : [];
    default:
      return null;
  }
}

/** The host comes from the URL: it changes along a chain, and a proxy may rewrite the header. */
function headerValues(name: string, { origin }: Address, { headers }: Visitor): string[] {
  if (name === 'host') return [origin.host, origin.hostname];
  const value = headers?.get(name) ?? null;
  return value === null ? [] : [value];
}

/** Sites quote and percent-encode cookies as they please, so both readings count. */
function cookieValues(name: string, header: string): string[] {
  return header
    .split(';')
    .map((cookie) => splitAt(cookie, '='))
    .filter(([given]) => given.trim() === name)
    .flatMap(([, value]) => [value.trim(), decode(value.trim().replace(/^"(.*)"$/, '$1'), '')]);
}

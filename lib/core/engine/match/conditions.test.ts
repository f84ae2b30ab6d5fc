import { expect, it } from 'vitest';
import type { Condition } from '../rule/rule';
import { parseAddress } from '../url/address';
import { conditionHolds } from './conditions';

const address = parseAddress('https://example.com:8443/K%C3%B6p/?a=1&a=x+y')!;
const headers = new Headers({ 'accept-language': 'de-DE', cookie: 'x=1; name="J%C3%B6"' });

it.each<[Condition, boolean]>([
  [{ on: 'header', name: 'Accept-Language', value: '^de', regex: true }, true],
  [{ on: 'header', name: 'Accept-Language', value: 'de' }, false],
  [{ on: 'header', name: 'Accept-Language', value: 'de-de', caseSensitive: true }, false],
  [{ on: 'header', name: 'Referer', negate: true }, true],
  [{ on: 'header', name: 'Host', value: 'example.com' }, true],
  [{ on: 'header', name: 'bad name', negate: true }, false],
  [{ on: 'cookie', name: 'name', value: 'jö' }, true],
  [{ on: 'cookie', name: 'ame' }, false],
  [{ on: 'query', name: 'a', value: 'x y' }, true],
  [{ on: 'query', value: 'a=1&a=x+y' }, true],
  [{ on: 'method', value: 'get' }, true],
  [{ on: 'scheme', value: 'http' }, false],
  [{ on: 'path', value: '/köp' }, true],
  [{ on: 'ip', value: '0.0.0.0/0' }, false],
])('judges %j as %s', (condition, holds) => {
  expect(conditionHolds(condition, address, { headers })).toBe(holds);
});

it.each([
  ['192.0.2.7', '192.0.2.7', true],
  ['192.0.2.0/25', '192.0.2.127', true],
  ['192.0.2.0/25', '192.0.2.128', false],
  ['192.0.2.9/24', '::ffff:192.0.2.1', true],
  ['2001:db8::/32', '2001:DB8:1::5', true],
  ['2001:db8::/32', '2001:db9::', false],
  ['0.0.0.0/0', '2001:db8::1', false],
  ['0.0.0.0/0', 'unknown', false],
])('judges whether %s holds %s as %s', (value, ip, holds) => {
  expect(conditionHolds({ on: 'ip', value }, address, { ip })).toBe(holds);
});

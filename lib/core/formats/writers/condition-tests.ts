import { decode, trimSlashes } from '@/lib/base/url-text';
import type { Condition } from '@/lib/core/engine';
import { Unsupported } from '../common/unsupported';
import { HEADER, PATH, anyOf, inCase, rawExpression, spell, type Field } from './raw-expression';
import { field, not, parameter } from './request-line';
import { PARAMETER } from './source-expression';

/** A condition on something that the request line does not hold. */
export type OutsideTest =
  | { on: 'header'; name: string; expression: string; negate: boolean }
  | { on: 'ip'; range: string; negate: boolean };

const WORD: Field = { stops: ' ', start: '(?<==)', end: '(?= )', encoding: 'none' };
const HOST: Field = { ...WORD, stops: ': ', end: '(?=[: ])' };
const COOKIE: Field = { ...WORD, stops: ';', end: '(?=;|$)' };
const QUERY: Field = { ...WORD, start: '(?<= query=)', end: '(?=& )' };
const URI_PATH: Field = { ...PATH, stops: '? ', start: '(?<= uri=)', end: '(?=[? ])' };

/** A look-ahead over the request line, or else a test that the server must make on its own. */
export function conditionTest(condition: Condition): string | OutsideTest {
  const { on, name = '', value = '', caseSensitive = false, negate = false } = condition;
  const valueIn = (within: Field): string => {
    if (value === '') return within === PARAMETER ? '[^& ]*' : `(?!${within.end})`;
    if (condition.regex) {
      return `${anyOf(within)}*?${rawExpression(value, within, caseSensitive)}${anyOf(within)}*`;
    }
    const text = on === 'path' ? trimSlashes(decode(value)) : value;
    const slashes = on === 'path' ? '/*' : '';
    return inCase(spell(text, within, caseSensitive), caseSensitive) + slashes + within.end;
  };
  const inLine = (test: string): string => (negate ? not(test) : test);

  if (on === 'method' || on === 'scheme') return inLine(field(on, valueIn(WORD)));
  if (on === 'path') return inLine(field('uri', valueIn(URI_PATH)));
  if (on === 'query') {
    if (name === '') return inLine(field('query', valueIn(QUERY)));
    const spelled = inCase(spell(name, PARAMETER, caseSensitive), caseSensitive);
    return inLine(parameter(`${spelled}(?:=${valueIn(PARAMETER)})${value === '' ? '?' : ''}`));
  }
  if (on === 'ip') {
    if (!condition.regex && /^[\da-f.:]+(?:\/\d+)?$/i.test(value))
      return { on, range: value, negate };
    throw new Unsupported('The server can test an IP address only against an address or a range.');
  }
  if (on === 'cookie') {
    const start = `(?:^|;)\\s*${spell(name, HEADER, true)}=`;
    return { on: 'header', name: on, expression: start + (value && valueIn(COOKIE)), negate };
  }
  if (name.toLowerCase() === 'host' && !/:\d/.test(value)) {
    return inLine(field('host', valueIn(HOST)));
  }
  if (!/^[a-z\d-]+$/i.test(name))
    throw new Unsupported(`The server cannot read the header ${name}.`);
  return { on, name: name.toLowerCase(), expression: `^${valueIn(HEADER)}`, negate };
}

import { decode, trimSlashes } from '@/lib/base/url-text';
import { isRedirectStatus } from '@/lib/core/engine';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { escapeExpression } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import type { ExportSource } from '../common/writing';
import { conditionTest, type OutsideTest } from './condition-tests';
import { captureGuards, mayReachItself, selfGuard } from './guards';
import {
  groupsOf,
  locationTemplate,
  ownNames,
  type LocationTemplate,
  type Piece,
} from './location-template';
import { inCase, numberGroups, openGroup, spell } from './raw-expression';
import { field } from './request-line';
import { PARAMETER, sourceExpression } from './source-expression';
import { servedHosts } from './static-rule';
import type { Differ } from './write-rules';

/** A rule as nginx and Apache both can say it. */
export interface ServerRule {
  /** Over the request line. */
  expression: string;
  outsideTests: OutsideTest[];
  /** Null for a 4xx. */
  location: ServerLocation | null;
}

/** In the server's own syntax. The query may end in a spare `&`. */
export type ServerLocation = Record<'origin' | 'path' | 'query' | 'fragment', string>;

/** How a server writes the parts of a location. */
export interface Dialect {
  text(literal: string): string;
  capture(number: number): string;
  host: string;
  query: string;
}

export const SERVER_CAVEATS = [
  'Expressions see the address still encoded, so "." is one character of "%C3%A9".',
];

/** Skips all but one of the slashes that a capture may have brought to the start of a path. */
export const ORIGIN_AND_SPARE_SLASHES = '(https?://[^/?# ]*|)(?:/*(?=/))?';

/** Each name that is not forwarded may split the query, and each stretch costs a capture. */
const MAX_STRETCHES = 5;

export function serverRule(
  rule: Redirect,
  source: ExportSource,
  dialect: Dialect,
  differ: Differ,
): ServerRule {
  const { expression: path, consumed } = sourceExpression(rule, source.settings.trackingParameters);
  const tests = rule.conditions.map(conditionTest);
  const outsideTests = tests.filter((test) => typeof test !== 'string');
  const checks = hostTest(rule, source) + tests.filter((test) => typeof test === 'string').join('');
  if (rule.matchQuery && (rule.match === 'regex' || rule.match === 'contains')) {
    differ('The server sees tracking parameters as part of the query.');
  }
  if (!isRedirectStatus(rule.status)) {
    return { ...numberGroups(path + checks, new Set()), outsideTests, location: null };
  }

  const template = locationTemplate(rule);
  const forwarding = forwardingOf(rule, template, consumed);
  const guards = captureGuards(rule, template, differ) + selfGuard(rule, template, consumed);
  const used = [template.path, template.query, template.fragment, forwarding.pieces].flatMap(
    groupsOf,
  );
  const { expression, numbers } = numberGroups(
    (guards === '' ? path : `^(?>${path.slice(1)})`) + checks + forwarding.expression + guards,
    new Set(used),
  );

  const location = writeLocation(rule, template, forwarding, dialect, numbers);
  return { expression, outsideTests, location };
}

/** The location of a rule that has a `lookupPath`. */
export function plainLocation(rule: Redirect, dialect: Dialect): ServerLocation | null {
  if (!isRedirectStatus(rule.status)) return null;
  const template = locationTemplate(rule);
  return writeLocation(rule, template, forwardingOf(rule, template, []), dialect, new Map());
}

function writeLocation(
  { forceHttps }: Redirect,
  template: LocationTemplate,
  forwarding: Forwarding,
  dialect: Dialect,
  numbers: ReadonlyMap<string, number>,
): ServerLocation {
  const writePiece = (piece: Piece): string => {
    if (typeof piece === 'string') return dialect.text(piece);
    const number = numbers.get(piece.group);
    return number === undefined ? '' : dialect.capture(number);
  };
  const write = (pieces: readonly Piece[]): string => pieces.map(writePiece).join('');
  if (write(template.path).startsWith('//')) {
    throw new Unsupported('The path of its target starts with two slashes.');
  }
  const forwarded = forwarding.isWhole ? dialect.query : write(forwarding.pieces);
  return {
    origin: dialect.text(template.origin) || (forceHttps ? `https://${dialect.host}` : ''),
    path: write(template.path),
    query: [write(template.query), forwarded].filter(Boolean).join('&'),
    fragment: write(template.fragment),
  };
}

/**
 * The decoded path of a rule that needs nothing but a look-up of that path, or null. Servers
 * merge slashes and know the letter case of ASCII only, so other paths need an expression.
 */
export function lookupPath(rule: Redirect): string | null {
  const { source, host, target, keepQuery } = rule;
  const isLoose = !rule.caseSensitive && !rule.strictSlash && !rule.matchQuery;
  if (rule.match !== 'exact' || !isLoose || rule.conditions.length > 0) return null;
  if (rule.startsAt !== null || !/^(?:\*|[\w.-]+)$/.test(host) || source.includes('?')) return null;
  if (keepQuery && target?.includes('?')) return null;
  const path = trimSlashes(decode(source));
  const isTangled = /\/\/|\/\.\.?(?:\/|$)|[\\\p{Cs}]|(?![a-zA-Z])\p{Cased}/u.test(path);
  return isTangled || (target !== null && mayReachItself(rule, locationTemplate(rule)))
    ? null
    : path;
}

function hostTest({ host }: Redirect, source: ExportSource): string {
  if (host === '*') return '';
  const hosts = servedHosts(host, source).map((each) => {
    const [, wildcard, name = '', port] = /^(\*)?(.*?)(?::(\d+))?$/.exec(each) ?? [];
    const isUsual = port === '80' || port === '443';
    const ports = port === undefined ? '(?::\\d+)?' : isUsual ? `(?::${port})?` : `:${port}`;
    const scheme = isUsual ? field('scheme', port === '80' ? 'http ' : 'https ') : '';
    return (
      scheme + field('host', `${wildcard ? '\\S+' : ''}(?i:${escapeExpression(name)})${ports} `)
    );
  });
  return hosts.length === 1 ? hosts.join('') : `(?:${hosts.join('|')})`;
}

interface Forwarding {
  /** Captures the stretches of the query that are forwarded, as `pieces`. */
  expression: string;
  pieces: Piece[];
  isWhole: boolean;
}

/** The visitor's query, less the parameters that the source consumed or the target sets. */
function forwardingOf(
  { keepQuery, caseSensitive }: Redirect,
  template: LocationTemplate,
  consumed: readonly string[],
): Forwarding {
  const dropped = [
    ...consumed.map((name) => inCase(spell(name, PARAMETER, caseSensitive), caseSensitive)),
    ...ownNames(template).map((name) => spell(name, PARAMETER, true)),
  ];
  if (!keepQuery || dropped.length === 0) return { expression: '', pieces: [], isWhole: keepQuery };
  const isDropped = `(?:${dropped.join('|')})[=&]`;
  const skip = `(?:&|(?=${isDropped})[^& ]*&)*+`;
  const count = Math.min(dropped.length + 1, MAX_STRETCHES);
  const groups = Array.from({ length: count }, (_, at) => `kept ${at}`);
  const stretches = groups.map((name) => `${skip}${openGroup(name)}(?:(?!${isDropped})[^& ]+&)*)`);
  const pieces = groups.map((group) => ({ group }));
  return { expression: field('query', stretches.join('')), pieces, isWhole: false };
}

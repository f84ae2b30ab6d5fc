import { decode } from '@/lib/base/url-text';
import { sourceKey } from '@/lib/core/engine';
import { isPlaceholder, outlineOf, parsePattern } from '@/lib/core/engine/analysis';
import type { Redirect } from '@/lib/core/model/rule-fields';
import { escapeExpression } from '../common/expression-tokens';
import { groupsOf, ownNames, type LocationTemplate, type Piece } from './location-template';
import { PATH, sameAsGroup, spell } from './raw-expression';
import { field, not, parameter } from './request-line';
import { PARAMETER } from './source-expression';
import type { Differ } from './write-rules';

/** Tests that keep a rule from firing where a capture would change the meaning of its location. */
export function captureGuards(rule: Redirect, template: LocationTemplate, differ: Differ): string {
  const inQuery =
    rule.match === 'pattern'
      ? parsePattern(rule.source).query.flatMap(({ value }) => value.filter(isPlaceholder))
      : [];
  const comesFromQuery = (group: string): boolean => inQuery.some(({ name }) => name === group);
  const mayComeFromQuery = (group: string): boolean =>
    comesFromQuery(group) || (rule.match === 'regex' && rule.matchQuery);
  const isDigits = (group: string): boolean =>
    rule.requirements.some(
      ({ name, pattern = '' }) => name === group && /^(?:\\d|\[0-9\])[+\d{,}]*$/.test(pattern),
    );

  let guards = '';
  const toQuery = groupsOf(template.query).filter((each) => !comesFromQuery(each));
  if (!toQuery.every(isDigits)) {
    differ(
      'It does not fire on a path with & + = or ; which the server cannot encode for a query.',
    );
    guards += not(field('uri', '[^? ]*[&+=;]'));
  }
  const toPath = groupsOf([...template.path, ...template.fragment]).filter(mayComeFromQuery);
  if (!toPath.every(isDigits)) {
    differ('It does not fire on a query with + or ? which the server cannot encode for a path.');
    guards += not(field('query', '\\S*[+?]'));
  }
  guards += spanningGuard(rule, template, differ);
  const [first] = template.path;
  if (template.origin !== '' && typeof first === 'object') {
    // Right after the host, a capture must be empty or start with a slash.
    const capture = sameAsGroup(first.group);
    guards += `(?=.*(?:(?=/)${capture}|$${capture}))`;
  }
  return guards;
}

/** Waypost splits a capture that runs from the path on into the query. A server cannot. */
function spanningGuard(rule: Redirect, template: LocationTemplate, differ: Differ): string {
  if (rule.match !== 'regex' || !rule.matchQuery) return '';
  const groups = new Set([template.path, template.query, template.fragment].flatMap(groupsOf));
  if (groups.size === 0) return '';
  differ(
    'It does not fire where a capture includes the "?" of the query, which the server cannot split.',
  );
  return [...groups]
    .map((group) => not(field('uri', `(?=[^? ]*\\?)[^? ]*?${sameAsGroup(group)}(?![^? ]*\\?)`)))
    .join('');
}

/** Skips the rule where its location is the request itself, as Waypost does. */
export function selfGuard(
  rule: Redirect,
  template: LocationTemplate,
  consumed: readonly string[],
): string {
  if (!mayReachItself(rule, template)) return '';
  const [, scheme = rule.forceHttps ? 'https' : '', host] =
    /^(\w+):\/\/(.*)$/.exec(template.origin) ?? [];
  const path = same(template.path, (text) => spell(decode(text), PATH, true));
  const own = same(template.query, (text) => escapeExpression(text))
    .split('&')
    .filter((each) => each !== '');
  const lost = consumed.filter((name) => !ownNames(template).includes(name));
  const tests = [
    scheme && field('scheme', `${scheme} `),
    host && field('host', `(?i:${escapeExpression(host)}) `),
    field('uri', `(?:${path}|(?=/[? ])/${path})[? ]`),
    ...own.map(parameter),
    ...lost.map((name) => not(parameter(`(?i:${spell(name, PARAMETER, false)})(?:=[^& ]*)?`))),
    !rule.keepQuery && field('query', `(?:(?:${own.join('|')})?&)* `),
  ];
  return not(tests.filter(Boolean).join(''));
}

/** False only where the location can never be the request. */
export function mayReachItself(rule: Redirect, { origin, path }: LocationTemplate): boolean {
  const name = rule.host.replace(/^\*\.?|:\d+$/g, '');
  if (origin !== '' && !origin.replace(/:\d+$/, '').endsWith(name)) return false;
  const [first] = path;
  const start = sourceKey(typeof first === 'string' ? first : '');
  if (rule.match === 'exact') return start === sourceKey(rule.source);
  const sourceStart = outlineOf(rule).start.replace(/\/+$/, '');
  return (
    start.startsWith(sourceStart) || (groupsOf(path).length > 0 && sourceStart.startsWith(start))
  );
}

function same(pieces: readonly Piece[], spellText: (text: string) => string): string {
  return pieces
    .map((piece) => (typeof piece === 'string' ? spellText(piece) : sameAsGroup(piece.group)))
    .join('');
}

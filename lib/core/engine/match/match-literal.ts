import {
  inCase,
  parseQuery,
  queryKey,
  significantParameters,
  type Parameter,
} from '@/lib/base/query-string';
import { decode, rawSlice, splitAt, trimSlashes } from '@/lib/base/url-text';
import type { RuleFields } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';
import { PLAIN_MATCH, type Match } from './match';

export function matchExact(
  rule: RuleFields,
  address: Address,
  settings: MatchSettings,
): Match | null {
  if (rule.source === address.path && !rule.matchQuery) return PLAIN_MATCH;
  const [path, query] = splitAt(rule.source, '?');
  const comparable = (decoded: string): string =>
    inCase(rule.strictSlash ? decoded : trimSlashes(decoded), rule.caseSensitive);
  if (comparable(decode(path)) !== comparable(address.decodedPath)) return null;
  const consumed = matchParameters(rule, query, address, settings);
  return consumed && { ...PLAIN_MATCH, consumed };
}

export function matchPrefix(
  rule: RuleFields,
  address: Address,
  settings: MatchSettings,
): Match | null {
  const [path, query] = splitAt(rule.source, '?');
  const prefix = inCase(trimSlashes(decode(path)), rule.caseSensitive);
  const given = inCase(address.decodedPath, rule.caseSensitive);
  const mayEndHere = !(rule.strictSlash && path.endsWith('/'));
  if (!given.startsWith(`${prefix}/`) && !(mayEndHere && given === prefix)) return null;
  if (matchParameters(rule, query, address, settings) === null) return null;
  const raw = rawSlice(address.path, prefix.length, given.length);
  return { captures: new Map([['1', { raw, from: 'path' }]]), consumed: [] };
}

/** The visitor's parameters that equal the source's query, or null if the two differ. */
function matchParameters(
  { matchQuery, caseSensitive }: RuleFields,
  query: string,
  address: Address,
  { trackingParameters }: MatchSettings,
): readonly Parameter[] | null {
  if (!matchQuery) return PLAIN_MATCH.consumed;
  const wanted = parseQuery(query);
  const given = significantParameters(address.parameters, wanted, trackingParameters);
  return queryKey(given, caseSensitive) === queryKey(wanted, caseSensitive) ? given : null;
}

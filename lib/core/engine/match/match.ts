import type { Parameter } from '@/lib/base/query-string';
import { trimSlashes } from '@/lib/base/url-text';
import type { RuleFields } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import type { Address } from '../url/address';

export interface Capture {
  /** The visitor's own bytes. One from the path may run on, past a `?`, into the query. */
  raw: string;
  from: 'path' | 'query';
}

/** How a source matched an address. */
export interface Match {
  /** By name or number. A placeholder that was left out has no entry. */
  captures: ReadonlyMap<string, Capture>;
  /** The visitor's parameters that the source accounts for, and that are not forwarded. */
  consumed: readonly Parameter[];
}

export type Matcher = (address: Address, settings: MatchSettings) => Match | null;

export const PLAIN_MATCH: Match = { captures: new Map(), consumed: [] };

export const matchNothing: Matcher = () => null;

/**
 * Tries the raw path as the visitor wrote it, so that captures keep its slash. Unless the rule is
 * strict, it then tries it without trailing slashes, and with one.
 */
export function tryPathForms<Result>(
  { strictSlash }: RuleFields,
  { path }: Address,
  attempt: (path: string) => Result | null,
): Result | null {
  const asWritten = attempt(path);
  if (asWritten !== null || strictSlash) return asWritten;
  const bare = trimSlashes(path);
  const withoutSlash = bare === path || bare === '' ? null : attempt(bare);
  return withoutSlash ?? (`${bare}/` === path ? null : attempt(`${bare}/`));
}

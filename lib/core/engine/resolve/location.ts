import { extendQuery } from '@/lib/base/query-string';
import {
  escapeLonePercent,
  escapePath,
  escapeQuery,
  splitAt,
  trimSlashes,
} from '@/lib/base/url-text';
import type { MatchContext } from '../lookup/context';
import type { Match } from '../match/match';
import type { Rule } from '../rule/rule';
import type { MatchSettings } from '../rule/settings';
import { asLiteralTarget, targetOf, type Target } from '../rule/target';
import {
  hasDotSegment,
  makeAddress,
  plainAddress,
  splitOrigin,
  type Address,
} from '../url/address';
import { parseOrigin, type Origin } from '../url/origin';
import { fillCaptures } from './fill-captures';

export interface Location {
  address: Address;
  /** Without its `#`. Empty if there is none. */
  fragment: string;
}

export type LocationFailure = 'target_missing' | 'unsafe_capture';

const FILE_NAME = /\.[a-z\d]*[a-z][a-z\d]*$/i;

/** Where a rule that matched sends the visitor, or why it cannot. */
export function buildLocation(
  context: MatchContext,
  rule: Rule,
  match: Match,
  from: Address,
): Location | LocationFailure {
  const direct = directAddress(context, rule, from);
  if (direct !== null) return { address: direct, fragment: '' };

  const target = currentTarget(context, rule, match, from.origin);
  if (target === null) return 'target_missing';
  const origin = targetOrigin(target.origin, from, rule.forceHttps);
  if (origin === null) return 'target_missing';

  const isRelative = target.origin === '';
  const { rest: template, parts, values } = target;
  const filled = values.length > 0 ? fillCaptures(parts, match.captures, rule.match) : template;
  if (!isRelative && !/^(?:[/?#]|$)/.test(filled)) return 'unsafe_capture';

  const [pathAndQuery, fragment] = splitAt(filled, '#');
  const [written, ownQuery] = splitAt(pathAndQuery, '?');
  const rooted = !isRelative && template.startsWith('//') ? written : withOneLeadingSlash(written);
  const path = isRelative ? applySlashSetting(rooted, context.settings) : rooted;
  const plain = filled === written && from.query === '' ? plainAddress(origin, path) : null;
  if (plain !== null) return { address: plain, fragment: '' };
  // A capture such as `..` would climb out of the folder that the target names.
  if (hasDotSegment(path) && !hasDotSegment(template)) return 'unsafe_capture';

  const query = mergeQueries(escapeQuery(escapeLonePercent(ownQuery)), rule, match, from);
  return {
    address: makeAddress(origin, escapePath(escapeLonePercent(path)), query),
    fragment: escapeQuery(fragment),
  };
}

/** The usual redirect, an exact rule to a plain path, has nothing to fill in, merge or escape. */
function directAddress({ settings }: MatchContext, rule: Rule, from: Address): Address | null {
  const { target } = rule;
  if (rule.match !== 'exact' || rule.forceHttps || from.query !== '') return null;
  if (!target || target[1] === '/' || settings.trailingSlash !== 'keep') return null;
  return plainAddress(from.origin, target);
}

/** The target as a path or a URL. Null if it is neither, or its page or file is gone. */
function currentTarget(
  { content }: MatchContext,
  rule: Rule,
  match: Match,
  from: Origin,
): Target | null {
  const target = targetOf(rule);
  if (target.reference === null) return target.kind === 'invalid' ? null : target;

  const pageUrl = content?.urlOf(target.reference) ?? null;
  if (pageUrl === null) return null;
  const url = onVisitorsOrigin(pageUrl, from);
  const base = rule.match === 'exact' ? url : asTemplate(url, rule, match);
  return targetOf({ match: rule.match, target: withAdditions(base, target.rest) });
}

/** A page's URL, with the query and fragment that follow its reference in a target. */
export function withAdditions(url: string, additions: string): string {
  return url + (url.includes('?') ? additions.replace(/^\?/, '&') : additions);
}

/** A page of the site that the visitor is on is reached by the same scheme and port. */
function onVisitorsOrigin(url: string, from: Origin): string {
  const [origin, path] = splitOrigin(url);
  return from.ruleHosts.includes(origin.slice('https://'.length)) ? from.text + path : url;
}

/** Turns the `:name` segments of a page's URL into captures, and keeps the rest from being any. */
function asTemplate(url: string, rule: Rule, { captures }: Match): string {
  return asLiteralTarget(url).replace(
    /\/:([A-Za-z_][\w-]*)(?=[/?#]|$)/g,
    (segment, name: string) => {
      const isLeftOut = ['?', '*'].some((mark) => rule.source.includes(`{${name}${mark}}`));
      return captures.has(name) || isLeftOut ? `/{${name}}` : segment;
    },
  );
}

function targetOrigin(text: string, from: Address, forceHttps: boolean): Origin | null {
  const origin = text === '' ? from.origin : parseOrigin(text);
  return forceHttps && origin?.scheme === 'http' ? parseOrigin(`https://${origin.host}`) : origin;
}

/** Two would name a host, if the location is sent as relative. */
function withOneLeadingSlash(path: string): string {
  return path[0] === '/' && path[1] !== '/' ? path : path.replace(/^\/*/, '/');
}

export function applySlashSetting(path: string, { trailingSlash }: MatchSettings): string {
  if (trailingSlash === 'keep') return path;
  const bare = trimSlashes(path);
  if (FILE_NAME.test(bare.slice(-12))) return path;
  return trailingSlash === 'add' ? `${bare}/` : bare || '/';
}

function mergeQueries(own: string, rule: Rule, { consumed }: Match, from: Address): string {
  if (!rule.keepQuery || from.query === '') return own;
  if (own === '' && consumed.length === 0) return from.query;
  const forwarded = from.parameters.filter((given) => !consumed.includes(given));
  return extendQuery(own, forwarded);
}

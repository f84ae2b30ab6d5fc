import { DEFAULT_MATCH_SETTINGS, parseAddress, targetOf, type RuleFields } from '@/lib/core/engine';
import { matchSource, parseDelimitedExpression } from '@/lib/core/engine/analysis';
import type { Slip, SlipCheck } from './slip';
import { withLeadingSlash } from './suggest-kind';

export const EXPRESSION_CHECKS: SlipCheck[] = [wholeSite, neverAPath, unseenQuery];

/** They have nothing in common, so what matches them all matches about any path. */
const UNRELATED_PATHS = ['/q', '/Zx-9/w_k/', '/7/j/v.b8'].flatMap(
  (path) => parseAddress(`https://example.com${path}`) ?? [],
);
const EMPTY_ALTERNATIVE = /^\|+|(?<!\\)\|+(?=[|)]|\$?$)|(?<=(?<!\\)\((?:\?:)?|^\^)\|+/g;

function wholeSite(rule: RuleFields): Slip | null {
  const { source, match } = rule;
  if ((match !== 'regex' && match !== 'contains') || !matchesEveryPath(rule)) return null;
  const message = `${source} matches every URL ${rule.host === '*' ? 'on every host' : `on ${rule.host}`}`;
  const narrowed = source.replace(EMPTY_ALTERNATIVE, '');
  if (narrowed !== '' && !matchesEveryPath({ ...rule, source: narrowed })) {
    return {
      message: `${message}, because one side of a | is empty.`,
      fix: { label: 'Remove the extra |', fields: { source: narrowed } },
    };
  }
  if (isMeantForWholeSite(rule)) return null;
  const isHomePage = match === 'regex' && /^\^?\/$/.test(source);
  return {
    message: `${message}. If you mean the whole site, use the prefix / instead.`,
    fix: isHomePage ? { label: 'Match only the home page', fields: { source: '^/$' } } : undefined,
  };
}

function matchesEveryPath(rule: RuleFields): boolean {
  return UNRELATED_PATHS.every((address) => matchSource(rule, address, DEFAULT_MATCH_SETTINGS));
}

/** Conditions do the choosing, or one host moves to another with its paths. */
function isMeantForWholeSite(rule: RuleFields): boolean {
  const { kind, values } = targetOf(rule);
  return rule.conditions.length > 0 || (rule.host !== '*' && kind === 'url' && values.length > 0);
}

function neverAPath(rule: RuleFields): Slip | null {
  const { source, match } = rule;
  if (match !== 'regex' && match !== 'contains') return null;
  const { body } = parseDelimitedExpression(source);
  if (match === 'regex' && /^\^?https?\??:/.test(body)) {
    return {
      message:
        'An expression sees only the path, never https:// or the host. Put the host in Host.',
    };
  }
  const rooted = withLeadingSlash(source);
  if (match !== 'regex' || rooted === source || /\||^\^\w[?*{]/.test(source)) return null;
  return {
    message: `Every path starts with a slash, so ${source} matches none.`,
    fix: { label: 'Add the slash', fields: { source: rooted } },
  };
}

function unseenQuery({ source, match, matchQuery }: RuleFields): Slip | null {
  if (match !== 'regex' || matchQuery || !/\\\?[\w-]+=/.test(source)) return null;
  return {
    message: 'This expression looks for a query, but the redirect sees only the path.',
    fix: { label: 'Match the query', fields: { matchQuery: true } },
  };
}

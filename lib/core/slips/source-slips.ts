import { splitAt } from '@/lib/base/url-text';
import type { RuleFields } from '@/lib/core/engine';
import { hasDotSegment, outlineOf } from '@/lib/core/engine/analysis';
import { isReservedPath } from '@/lib/core/model/page-paths';
import { correctScheme, tidySource } from '@/lib/core/model/tidy';
import type { Slip, SlipCheck } from './slip';
import { plainlyMeantKind, suggestKind } from './suggest-kind';

export const SOURCE_CHECKS: SlipCheck[] = [otherKind, fragment, rewrittenPath, reservedPath];

function otherKind(rule: RuleFields): Slip | null {
  const hasStar = rule.match !== 'exact' && rule.source.endsWith('/*');
  const meant = hasStar ? suggestKind(rule) : plainlyMeantKind(rule);
  if (meant === null) return null;
  const { match, source, target } = meant;
  return {
    message: describeLiteralPattern(rule.source),
    fix: { label: `Make it a ${match}`, fields: { match, source, target } },
  };
}

export function describeLiteralPattern(source: string): string {
  return `${source} looks like a pattern, but is taken letter for letter.`;
}

function fragment(rule: RuleFields): Slip | null {
  const { source, match } = rule;
  if (!source.includes('#') || plainlyMeantKind(rule)) return null;
  const message = describeFragment(source);
  if (match === 'regex') {
    return outlineOf(rule).start.includes('#') ? { message } : null;
  }
  // Without its fragment, the route of a single-page app would take over the home page.
  const [path] = splitAt(source, '#');
  return path.length > 1
    ? { message, fix: { label: 'Remove the part from # on', fields: { source: path } } }
    : { message };
}

export function describeFragment(source: string): string {
  return `Browsers never send the part after #, so no link to ${source} will match.`;
}

/** Paths that a browser or Next.js changes before any redirect sees them. */
function rewrittenPath(rule: RuleFields): Slip | null {
  const { source, match } = rule;
  if (match === 'regex' || !/\/[/.]|\\/.test(source) || plainlyMeantKind(rule)) return null;
  const [path] = splitAt(source, '?');
  if (match !== 'contains' && hasDotSegment(path)) {
    return { message: `Browsers resolve "." and ".." in a path, so no link will match ${source}.` };
  }
  if (!/\/\/|\\/.test(path)) return null;
  const sign = path.includes('//') ? '//' : '\\';
  const message = `A path with ${sign} does not reach this redirect on Waypost's own server or a Next.js site, which turn it into one slash first. It can still work through the gateway or an export.`;
  const url = correctScheme(source.replace(/^\//, ''));
  if (url === null) {
    const single = path.replace(/[/\\]+/g, '/') + source.slice(path.length);
    return { message, fix: { label: 'Use single slashes', fields: { source: single } } };
  }
  const address = tidySource(url, 'exact');
  return address.problem === undefined
    ? { message, fix: { label: `Use ${url}`, fields: address.value } }
    : { message };
}

function reservedPath(rule: RuleFields): Slip | null {
  const { source, match } = rule;
  if (match === 'contains' || !/admin|api|_next/.test(source)) return null;
  if (!isReservedPath(match === 'regex' ? outlineOf(rule).start : splitAt(source, '?')[0])) {
    return null;
  }
  return {
    message: `Waypost's own server never redirects ${source}, because it uses that path itself. The redirect works only on other sites, through the middleware, the gateway or an export.`,
  };
}

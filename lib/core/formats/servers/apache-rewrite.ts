import { isRedirectStatus, type Condition, type Status } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import {
  branchesOf,
  captureName,
  escapeExpression,
  joinTokens,
  tokenize,
} from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import { apacheStatus } from './apache-alias';
import { conditionScopes, flagsOf } from './apache-conditions';
import type { ApacheDirective } from './apache-syntax';
import { pathException } from './expression-rule';
import { statusOf } from './literal-text';
import {
  OWN_HOST,
  OWN_PATH,
  OWN_QUERY,
  OWN_SCHEME,
  narrow,
  scopedRules,
  withRequestParts,
  type Scope,
} from './scope';

export interface Rewrite {
  rule: ApacheDirective;
  conditions: readonly ApacheDirective[];
  /** The folder that an `.htaccess` file stands in, or null in a virtual host. */
  folder: string | null;
}

const VARIABLES = new Map([
  ['HTTP_HOST', OWN_HOST],
  ['SERVER_NAME', OWN_HOST],
  ['REQUEST_URI', OWN_PATH],
  ['QUERY_STRING', OWN_QUERY],
  ['REQUEST_SCHEME', OWN_SCHEME],
]);

export function rewriteRules(rewrite: Rewrite, scope: Scope): RuleInput[] {
  const [pattern = '', substitution, ...written] = rewrite.rule.args;
  if (substitution === undefined) throw new Unsupported('This RewriteRule has no target.');
  const flags = flagsOf(written.join(''));
  const has = (...names: string[]): boolean => names.some((name) => flags.has(name));
  const status = rewriteStatus(flags, substitution);
  if (has('c', 'chain', 's', 'skip', 'n', 'next')) {
    throw new Unsupported('Waypost cannot follow the flags C, S and N, which link several rules.');
  }

  const caseSensitive = !has('nc', 'nocase');
  const isNegated = pattern.startsWith('!');
  const path = pathExpression(pattern.slice(isNegated ? 1 : 0), rewrite.folder);
  const outer = isNegated ? narrow(scope, pathException(path, caseSensitive)) : scope;
  const { expression, conditions, firstQueryGroup } = withQueryCaptures(
    isNegated ? '^/.*$' : path,
    rewrite,
  );

  const redirects = isRedirectStatus(status);
  const text = redirects
    ? readSubstitution(substitution, rewrite.folder, has('ne', 'noescape'), firstQueryGroup)
    : '';
  const keepsQuery = !has('qsd', 'qsdiscard') && (has('qsa', 'qsappend') || !text.includes('?'));
  const located = withRequestParts(expression, text.replace(/\?$/, ''), keepsQuery);
  const answer = {
    status,
    target: redirects ? located.target : null,
    keepQuery: located.keepQuery,
    forceHttps: located.forceHttps,
    matchQuery: firstQueryGroup !== null,
    caseSensitive,
  };
  return conditionScopes(conditions, outer).flatMap((inner) =>
    scopedRules(located.expression, answer, inner),
  );
}

/** For `RewriteRule pattern - [L]`, which keeps the rules after it away from some paths. */
export function exemptionOf({ rule, conditions, folder }: Rewrite): Condition | null {
  const [pattern = '', substitution, written = ''] = rule.args;
  const stops = /^\[(?:nc,)?(?:l|last|end)(?:,nc)?\]$/i.test(written);
  if (substitution !== '-' || !stops || conditions.length > 0 || /^!|\(\?[=!<]/.test(pattern)) {
    return null;
  }
  return pathException(pathExpression(pattern, folder), !flagsOf(written).has('nc'));
}

function rewriteStatus(flags: Map<string, string>, substitution: string): Status {
  if (flags.has('g') || flags.has('gone')) return 410;
  if (flags.has('f') || flags.has('forbidden')) return statusOf(403);
  const written = flags.get('r') ?? flags.get('redirect');
  const status = written ? statusOf(apacheStatus(written) || written) : 302;
  const isExternal = written !== undefined || /^https?:\/\//i.test(substitution);
  const staysPut = substitution === '-' && isRedirectStatus(status);
  if (!isExternal || staysPut || flags.has('p') || flags.has('proxy')) {
    throw new Unsupported('This is a rewrite or proxy: it shows a page without redirecting.');
  }
  return status;
}

/** In `.htaccess` a pattern sees the path without its folder, and so without its first slash. */
function pathExpression(pattern: string, folder: string | null): string {
  if (folder === null || /^\^\(?\\?\/(?![?*])/.test(pattern)) return pattern;
  const start = `^${escapeExpression(folder)}`;
  return branchesOf(tokenize(pattern.replace(/^\^\/\?/, '^')))
    .map((branch) => {
      const text = joinTokens(branch);
      if (branch[0]?.type === 'start') return start + text.slice(1);
      if (text.startsWith('(^|/)')) return `${start}(|.*?/)${text.slice('(^|/)'.length)}`;
      return start + (/^\(?\.[*+]/.test(text) ? '' : '.*?') + text;
    })
    .join('|');
}

/** `%1` is a capture of the last condition. One on the query can join the rule's own expression. */
function withQueryCaptures(
  path: string,
  { rule, conditions }: Rewrite,
): { expression: string; conditions: Rewrite['conditions']; firstQueryGroup: number | null } {
  if (!/(?<!\\)%\d/.test(rule.args[1] ?? '')) {
    return { expression: path, conditions, firstQueryGroup: null };
  }
  const [subject, query = '', flags] = conditions.at(-1)?.args ?? [];
  const isJoinable = [path, query].every((text) => branchesOf(tokenize(text)).length === 1);
  const isQuery = subject === '%{QUERY_STRING}' && !query.startsWith('!');
  const isAlternative = flagsOf(conditions.at(-2)?.args[2]).has('or') || flagsOf(flags).has('or');
  if (!isQuery || !isJoinable || isAlternative || !path.endsWith('$')) {
    throw new Unsupported(
      'The target uses a capture of a condition, such as %1. Write that part out, and a literal "%" as \\%.',
    );
  }
  const anyParameter = query.replace(/^(\((?:\?:)?)\^\|&\)/, '$1|.*?&)');
  const rest = query.startsWith('^')
    ? query.slice(1)
    : (anyParameter === query ? '.*?' : '') + anyParameter;
  return {
    expression: `${path.slice(0, -1)}\\?${rest}`,
    conditions: conditions.slice(0, -1),
    firstQueryGroup: tokenize(path).filter((token) => captureName(token) !== null).length + 1,
  };
}

function readSubstitution(
  substitution: string,
  folder: string | null,
  isEncoded: boolean,
  firstQueryGroup: number | null,
): string {
  const text = substitution.replace(/\\(.)|%\{([^{}]*)\}|[%$]\d|./gsu, (written, escaped, name) => {
    if (typeof name === 'string') {
      const part = VARIABLES.get(name.toUpperCase());
      if (part === undefined) throw new Unsupported(`Waypost cannot put ${written} in a target.`);
      return part;
    }
    if (written === '$0' && folder !== null) return folder === '/' ? OWN_PATH : unsupportedWhole();
    if (/^\$\d/.test(written)) return written;
    if (/^%\d/.test(written)) return `$${Number(written[1]) + (firstQueryGroup ?? 1) - 1}`;
    const character = typeof escaped === 'string' ? escaped : written;
    // Without NE, Apache encodes the target once more, and a "#" along with it.
    return (isEncoded ? /[{}$]/ : /[{}$%#]/).test(character)
      ? encodeURIComponent(character)
      : character;
  });
  return /^(?:\/|[a-z]+:|\{:)/i.test(text) ? text : (folder ?? '/') + text;
}

function unsupportedWhole(): never {
  throw new Unsupported('Waypost cannot use $0 below a RewriteBase. Use a group and $1.');
}

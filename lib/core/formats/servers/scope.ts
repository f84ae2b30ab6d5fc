import type { Condition } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { coverWholeText, escapeExpression } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import { expressionRule, hostsOf, type Answer } from './expression-rule';

/** The requests that reach a directive, by the blocks and conditions around it. */
export interface Scope {
  /** Absent for any host. */
  hosts?: readonly string[];
  conditions: readonly Condition[];
}

export const EVERYWHERE: Scope = { conditions: [] };

/** Narrows a scope by one test. A test that names hosts becomes the rules' host. */
export function narrow(scope: Scope, test: Condition): Scope {
  const isHostTest = test.on === 'header' && test.name === 'host' && !test.negate;
  const expression = test.regex ? test.value : `^${escapeExpression(test.value ?? '')}$`;
  const hosts = isHostTest ? hostsOf(expression ?? '') : null;
  if (hosts === null) return { ...scope, conditions: [...scope.conditions, test] };
  const isServed = (host: string): boolean =>
    scope.hosts?.some((own) => own === host || (own[0] === '*' && host.endsWith(own.slice(1)))) ??
    true;
  if (!hosts.some(isServed)) {
    throw new Unsupported(`This never matches: ${hosts[0]} is not a host of the block around it.`);
  }
  return { ...scope, hosts: hosts.filter(isServed) };
}

/** The rules for one directive: one for each host of its scope. */
export function scopedRules(expression: string, answer: Answer, scope: Scope): RuleInput[] {
  const rule = expressionRule(expression, { ...answer, conditions: [...scope.conditions] });
  return scope.hosts?.map((host) => ({ ...rule, host })) ?? [rule];
}

/** Stand in a target for parts of the request, until `withRequestParts` resolves them. */
export const OWN_HOST = '{:host}';
export const OWN_PATH = '{:path}';
export const OWN_QUERY = '{:query}';
export const OWN_SCHEME = '{:scheme}';

export interface Located {
  expression: string;
  target: string;
  keepQuery: boolean;
  forceHttps: boolean;
}

/** Says in Waypost's terms a target that is built from the request's host, path or query. */
export function withRequestParts(expression: string, text: string, keepQuery: boolean): Located {
  const forceHttps = text.startsWith(`https://${OWN_HOST}`);
  const withoutQuery = text.replace(/[?&]?\{:query\}(?=#|$)/, '');
  const target = withoutQuery
    .replace(/^(?:https?|\{:scheme\}):\/\/\{:host\}/, '')
    .replace(`${OWN_SCHEME}://`, 'https://')
    .replace(/\/?\{:path\}/g, () => '$0');
  if (target.includes('{:')) {
    throw new Unsupported(
      "Waypost cannot build a target from the request's host or query in this way. Write the host out.",
    );
  }
  return {
    expression: text.includes(OWN_PATH) ? coverWholeText(expression) : expression,
    target: target || '/',
    keepQuery: keepQuery || withoutQuery !== text,
    forceHttps,
  };
}

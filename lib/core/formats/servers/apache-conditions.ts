import type { Condition } from '@/lib/core/engine';
import { Unsupported } from '../common/unsupported';
import type { ApacheDirective } from './apache-syntax';
import { narrow, type Scope } from './scope';

type Subject = Pick<Condition, 'on' | 'name'>;

const SUBJECTS = new Map<string, Subject>([
  ['HTTP_HOST', { on: 'header', name: 'host' }],
  ['SERVER_NAME', { on: 'header', name: 'host' }],
  ['HTTP_USER_AGENT', { on: 'header', name: 'user-agent' }],
  ['HTTP_REFERER', { on: 'header', name: 'referer' }],
  ['HTTP_COOKIE', { on: 'header', name: 'cookie' }],
  ['HTTP_ACCEPT', { on: 'header', name: 'accept' }],
  ['QUERY_STRING', { on: 'query' }],
  ['REQUEST_URI', { on: 'path' }],
  ['REQUEST_METHOD', { on: 'method' }],
  ['REQUEST_SCHEME', { on: 'scheme' }],
]);

/** The scheme that a value of `%{HTTPS}` or `%{SERVER_PORT}` stands for. */
const SCHEMES = new Map([
  ['HTTPS on', 'https'],
  ['HTTPS off', 'http'],
  ['SERVER_PORT 443', 'https'],
  ['SERVER_PORT 80', 'http'],
]);

const MAX_ALTERNATIVES = 50;

/** The scopes in which a rule's `RewriteCond` lines hold: one, or with `[OR]` several. */
export function conditionScopes(lines: readonly ApacheDirective[], scope: Scope): Scope[] {
  let scopes = [scope];
  let alternatives: Condition[] = [];
  for (const line of lines) {
    const flags = flagsOf(line.args[2]);
    alternatives.push(conditionOf(line, flags));
    if ((flags.has('or') || flags.has('ornext')) && line !== lines.at(-1)) continue;
    scopes = scopes.flatMap((outer) => alternatives.map((test) => narrow(outer, test)));
    alternatives = [];
    if (scopes.length > MAX_ALTERNATIVES) {
      throw new Unsupported(`Its [OR] conditions give more than ${MAX_ALTERNATIVES} alternatives.`);
    }
  }
  return scopes;
}

/** `[R=301,L]`, by lower-case name. */
export function flagsOf(text = ''): Map<string, string> {
  const flags = text.replace(/^\[|\]$/g, '').split(',');
  return new Map(
    flags.map((flag) => {
      const [name = '', value = ''] = flag.trim().toLowerCase().split('=');
      return [name, value];
    }),
  );
}

function conditionOf({ line, args }: ApacheDirective, flags: Map<string, string>): Condition {
  const [test = '', written = ''] = args;
  const negate = written.startsWith('!');
  const pattern = written.slice(negate ? 1 : 0);
  const variable = /^%\{([\w:-]+)\}$/.exec(test)?.[1]?.toUpperCase() ?? '';

  const scheme = SCHEMES.get(`${variable} ${pattern.replace(/^[=^]|\$$/g, '').toLowerCase()}`);
  if (scheme !== undefined) return { on: 'scheme', value: scheme, negate };
  if (variable === 'REMOTE_ADDR' && /^[=^]\d+(?:\\?\.\d+){3}\$?$/.test(pattern)) {
    return { on: 'ip', value: pattern.replace(/[=^$\\]/g, ''), negate };
  }
  const subject: Subject | undefined = variable.startsWith('HTTP:')
    ? { on: 'header', name: variable.slice('HTTP:'.length).toLowerCase() }
    : SUBJECTS.get(variable);
  if (subject === undefined || /^(?:[<>]|-[a-zA-Z]$|-(?:eq|ne|[gl][et]))/.test(pattern)) {
    throw new Unsupported(
      `Waypost cannot test "${test} ${written}", the condition on line ${line}.`,
    );
  }
  if (['^$', '=""', '='].includes(pattern)) return { ...subject, negate: !negate };
  const caseSensitive = !flags.has('nc') && !flags.has('nocase');
  return pattern.startsWith('=')
    ? { ...subject, value: pattern.slice(1), caseSensitive, negate }
    : { ...subject, value: pattern, regex: true, caseSensitive, negate };
}

import { asLiteralTarget } from '@/lib/core/engine';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { closeOf, escapeExpression, joinTokens, tokenize } from '../common/expression-tokens';
import { Unsupported } from '../common/unsupported';
import { expressionRule, type Answer } from './expression-rule';
import { literalSource } from './literal-text';

interface Parameter {
  name: string;
  /** The slash or dot before it, which is absent whenever the parameter is. */
  prefix: string;
  expression?: string;
  modifier: string;
}

type Part = string | Parameter;

/** The rule for a source and a destination in the syntax of path-to-regexp. */
export function nextRule(source: string, destination: string, answer: Answer): RuleInput {
  if (!source.startsWith('/')) throw new Unsupported('The source must start with "/".');
  const parts = parseSource(source.replace(/(?<=.)\/$/, ''));
  const parameters = parts.filter((part) => typeof part !== 'string');
  const common = { ...answer, caseSensitive: false, matchQuery: false };

  if (parts.every((part, at) => typeof part === 'string' || isSegment(part, parts[at + 1]))) {
    return {
      ...common,
      match: parameters.length > 0 ? 'pattern' : 'exact',
      source: parts.map(patternText).join(''),
      target: readDestination(destination, parameters, (name, slash) => `${slash}{${name}}`),
      strictSlash: false,
    };
  }

  const [folder, rest] = parts;
  const isFolder = parts.length === 2 && typeof folder === 'string' && typeof rest === 'object';
  const isRestInPath = !/[^/]:\w+\*|\?.*:\w/s.test(destination);
  if (isFolder && rest.prefix + rest.modifier === '/*' && !rest.expression && isRestInPath) {
    const target = readDestination(destination, parameters, () => '$1');
    return {
      ...common,
      match: 'prefix',
      source: literalSource(folder),
      target,
      strictSlash: false,
    };
  }

  const target = readDestination(destination, parameters, (name, slash, { prefix, modifier }) =>
    slash && prefix === '/' && isOptional(modifier) ? `{${name}_path}` : `${slash}{${name}}`,
  );
  return expressionRule(`^${parts.map(expressionText).join('')}/?$`, { ...common, target });
}

function parseSource(source: string): Part[] {
  const parts: Part[] = [];
  let text = '';
  let rest = source;
  while (rest !== '') {
    const [head, prefix = '', name] = /^([/.]?)(?::(\w+)|(?=\())/.exec(rest) ?? [];
    if (head === undefined) {
      if (/^[{}*+?:]/.test(rest)) {
        throw new Unsupported(`Waypost cannot read the "${rest[0]}" in this source.`);
      }
      const [written = rest, character = rest] = /^\\?(.)/su.exec(rest) ?? [];
      text += character;
      rest = rest.slice(written.length);
      continue;
    }
    rest = rest.slice(head.length);
    const expression = rest.startsWith('(') ? groupAtStart(rest) : undefined;
    if (expression !== undefined) rest = rest.slice(expression.length + 2);
    const modifier = /^[?*+]?/.exec(rest)?.[0] ?? '';
    rest = rest.slice(modifier.length);
    if (text !== '') parts.push(decode(text));
    parts.push({ name: name ?? `part${parts.length}`, prefix, expression, modifier });
    text = '';
  }
  return text === '' ? parts : [...parts, decode(text)];
}

function groupAtStart(text: string): string {
  const tokens = tokenize(text);
  const close = closeOf(tokens, 0);
  if (close < 2) throw new Unsupported('A bracket in this source is empty, or is never closed.');
  return joinTokens(tokens.slice(1, close));
}

function decode(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    throw new Unsupported('The source has a "%" that is no escape. Write it as %25.');
  }
}

function isOptional(modifier: string): boolean {
  return modifier === '?' || modifier === '*';
}

function isSegment({ prefix, expression, modifier }: Parameter, next: Part | undefined): boolean {
  const following = typeof next === 'object' ? next.prefix : (next ?? '/');
  return prefix === '/' && !expression && /^\??$/.test(modifier) && following.startsWith('/');
}

function patternText(part: Part): string {
  if (typeof part !== 'string') return `/{${part.name}${part.modifier}}`;
  return literalSource(part).replace(/%25(?=[\da-f]{2})/gi, '%');
}

function expressionText(part: Part): string {
  if (typeof part === 'string') return escapeExpression(part);
  const { name, modifier, expression = '[^/]+?' } = part;
  const prefix = escapeExpression(part.prefix);
  const repeats = modifier === '*' || modifier === '+';
  const body = repeats ? `(?:${expression})(?:${prefix}(?:${expression}))*` : expression;
  const group = `${prefix}(?<${name}>${body})`;
  return isOptional(modifier) ? `(?<${name}_path>${group})?` : group;
}

function readDestination(
  destination: string,
  parameters: readonly Parameter[],
  reference: (name: string, slash: string, parameter: Parameter) => string,
): string {
  const reader = /\\(.)|(\/?):([a-z_]\w*)([*+]|\?(?=\/|$))?/gis;
  return asLiteralTarget(destination).replace(
    reader,
    (text, escaped: string | undefined, slash: string, name: string, _, at: number) => {
      if (escaped !== undefined) return escaped;
      const parameter = parameters.find((known) => known.name === name);
      if (parameter !== undefined) return reference(name, slash, parameter);
      if (slash === '' && !/[?&]\w+=$/.test(destination.slice(0, at))) return text;
      throw new Unsupported(`The destination uses ":${name}", which is not in the source's path.`);
    },
  );
}

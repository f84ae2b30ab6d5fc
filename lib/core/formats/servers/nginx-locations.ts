import type { Condition } from '@/lib/core/engine';
import { escapeExpression, literalStart } from '../common/expression-tokens';
import { pathException } from './expression-rule';
import type { PathTest } from './nginx-answer';
import type { NginxDirective } from './nginx-syntax';

export interface Location {
  directive: NginxDirective;
  block: NginxDirective[];
  path: PathTest;
  /** The paths that nginx gives to another location instead. */
  exceptions(): Condition[];
}

interface Candidate extends Omit<Location, 'exceptions'> {
  modifier: string;
  /** What all of its paths start with. */
  start: string;
}

const RANKS: Record<string, number> = { '=': 0, '^~': 1, '~': 2, '~*': 2, '': 3 };

/**
 * The locations in the order in which they win. A location takes its requests even if it does not
 * redirect them, so the later ones must make an exception for it.
 */
export function rankedLocations(directives: readonly NginxDirective[]): Location[] {
  const ranked = directives
    .filter(({ name }) => name === 'location')
    .map(candidateOf)
    .sort((a, b) => rank(a) - rank(b) || (isPrefix(a) ? b.start.length - a.start.length : 0));
  const silent = ranked.filter(({ block }) => !block.some(({ name }) => name === 'return'));

  return ranked.map((location) => ({
    ...location,
    exceptions() {
      const rivals = location.modifier === '^~' ? ranked : location.modifier === '=' ? [] : silent;
      const position = ranked.indexOf(location);
      return rivals
        .filter((rival) => overlaps(rival, location))
        .filter((rival) =>
          isPrefix(location) && (isPrefix(rival) || rival.modifier === '=')
            ? rival !== location && rival.start.startsWith(location.start)
            : ranked.indexOf(rival) < position,
        )
        .map(({ path }) => pathException(path.expression, path.caseSensitive));
    },
  }));
}

function candidateOf(directive: NginxDirective): Candidate {
  const { args, block = [] } = directive;
  const [, modifier = '', text = ''] = /^(=|\^~|~\*?)? ?(.*)$/s.exec(args.join(' ')) ?? [];
  if (modifier.startsWith('~')) {
    const path = { expression: text, caseSensitive: modifier === '~' };
    return { directive, modifier, block, path, start: literalStart(text) };
  }
  const expression = `^${escapeExpression(text)}${modifier === '=' ? '$' : ''}`;
  return { directive, modifier, block, path: { expression, caseSensitive: true }, start: text };
}

function rank({ modifier }: Candidate): number {
  return RANKS[modifier] ?? 0;
}

function isPrefix({ modifier }: Candidate): boolean {
  return modifier === '' || modifier === '^~';
}

function overlaps(a: Candidate, b: Candidate): boolean {
  const [first, second] = [a.start.toLowerCase(), b.start.toLowerCase()];
  return first.startsWith(second) || second.startsWith(first);
}

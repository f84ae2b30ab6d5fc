import { compile } from '../expression/expression';
import { parseExpression, type ExpressionNode } from '../expression/expression-tree';

/** What to put where anything would do, by variant. */
const WORDS = ['example', 'sample', 'other'];
const NUMBERS = ['123', '45', '6789'];
const LAST_RESORT = [
  ...Array.from({ length: 95 }, (_, at) => String.fromCharCode(126 - at)),
  ...'éÉяЯαΑאع中あア한कก',
].join('');

/** What an example must capture, by the capture's number or name. */
export type Captured = ReadonlyMap<string, string>;

export function exampleWord(variant: number): string {
  return WORDS[variant % WORDS.length] ?? '';
}

/**
 * Decoded text that an expression is likely to match: the caller verifies it. Variant 0 is the
 * most natural, and the others take other choices and repeat counts.
 */
export function exampleText(re2: string, variant: number, captured?: Captured): string {
  try {
    return write(parseExpression(re2), variant, captured);
  } catch {
    return '';
  }
}

function write(node: ExpressionNode, variant: number, captured?: Captured): string {
  const group = node.type === 'repeat' ? node.node : node;
  const name = group.type === 'group' && group.names.find((each) => captured?.has(each));
  if (name) return captured?.get(name) ?? '';
  switch (node.type) {
    case 'character':
      return node.character;
    case 'set':
      // A dot on its own is mostly a full stop that nobody escaped.
      return node.source === '.' && variant < 3 ? '.' : sampleOf(node.source, variant).charAt(0);
    case 'group': {
      const choice = node.choices[variant % node.choices.length] ?? [];
      return choice.map((part) => write(part, variant, captured)).join('');
    }
    case 'repeat':
      return writeRepeat(node, variant);
    default:
      return '';
  }
}

function writeRepeat(
  { node, min, max }: Extract<ExpressionNode, { type: 'repeat' }>,
  variant: number,
): string {
  if (node.type === 'set' && max > 1) {
    const sample = sampleOf(node.source, variant);
    const wanted = variant % 4 === 3 ? min : sample.length;
    const length = Math.min(Math.max(wanted, min), max);
    return sample.padEnd(length, sample).slice(0, length);
  }
  const count = Math.min(Math.max(variant % 2, min), max);
  return write(node, variant).repeat(count);
}

/** A word or a number made of the set's characters, or failing that, any one of them. */
function sampleOf(set: string, variant: number): string {
  const expression = compile(`${set}+`);
  const word = exampleWord(variant);
  const samples = [word, NUMBERS[variant % NUMBERS.length] ?? '', word.toUpperCase()];
  const fits = (text: string): boolean => expression?.testExact(text) ?? false;
  return samples.find(fits) ?? Array.from(LAST_RESORT).find(fits) ?? '';
}

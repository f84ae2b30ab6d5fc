import { parseExpression, type ExpressionNode } from './expression-tree';

/** Matching takes time in proportion to the URL's length times this. */
export const MAX_PROGRAM_SIZE = 5000;

const REPEAT_COUNT = /(?<!\\x)\{\d/;

/**
 * Repeat counts let a short expression take seconds and gigabytes to compile, so they are added up
 * first. The sum is rough: whatever is near the limit is left for the compiler to measure.
 */
export function isFarTooLarge(re2: string): boolean {
  try {
    return REPEAT_COUNT.test(re2) && roughSize(parseExpression(re2)) > 2 * MAX_PROGRAM_SIZE;
  } catch {
    // The compiler says what is wrong with it.
    return false;
  }
}

function roughSize(node: ExpressionNode): number {
  if (node.type === 'repeat') {
    return roughSize(node.node) * (node.max === Infinity ? Math.max(node.min, 1) : node.max);
  }
  if (node.type !== 'group') return 1;
  const sizes = node.choices.map((sequence) => sum(sequence.map(roughSize)));
  // Choices of one character each are compiled into one set.
  return Math.max(1, sum(sizes.filter((size) => size > 1)));
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

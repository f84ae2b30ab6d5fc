// A conditional logit, fitted by Newton's method.

/** Some options, of which one was right. */
export interface Choice {
  /** The first option's value for each weight, then the second's, and so on. */
  values: Float32Array;
  /** The part of each option's score that is not fitted. */
  offsets: readonly number[];
  right: number;
}

/** Draws weights towards 0, which settles those that the data says little about. */
const PULL = 5;
/** Far from the best weights, a full step overshoots. */
const LONGEST_STEP = 1.5;
const CLOSE_ENOUGH = 0.01;
const MAX_STEPS = 50;
/** Options less likely than this hardly bend the likelihood, and most options are. */
const NEGLIGIBLE = 1e-4;

export function fitChoices(choices: readonly Choice[], size: number): number[] {
  let weights = new Array<number>(size).fill(0);
  for (let round = 0; round < MAX_STEPS; round++) {
    const step = solve(newtonEquations(choices, weights));
    const length = Math.max(...step.map(Math.abs));
    const scale = Math.min(1, LONGEST_STEP / length);
    weights = weights.map((weight, at) => weight + scale * (step[at] ?? 0));
    if (length < CLOSE_ENOUGH) return weights;
  }
  throw new Error(`The weights did not settle in ${MAX_STEPS} steps.`);
}

/** A row for each weight: the curvature against each other weight, and last the slope. */
function newtonEquations(choices: readonly Choice[], weights: readonly number[]): Float64Array[] {
  const size = weights.length;
  const rows = weights.map(() => new Float64Array(size + 1));
  const slope = Float64Array.from(weights, (weight) => -PULL * weight);
  for (const { values, offsets, right } of choices) {
    const options = offsets.map((_, at) => values.subarray(at * size, (at + 1) * size));
    const odds = options.map((option, at) => Math.exp(dot(option, weights) + (offsets[at] ?? 0)));
    const total = odds.reduce((sum, value) => sum + value, 0);
    const mean = new Float64Array(size);
    options.forEach((option, at) => addTo(mean, option, (odds[at] ?? 0) / total));
    addTo(slope, options[right] ?? mean, 1);
    addTo(slope, mean, -1);
    options.forEach((option, at) => {
      const chance = (odds[at] ?? 0) / total;
      if (chance < NEGLIGIBLE) return;
      const apart = mean.map((value, column) => (option[column] ?? 0) - value);
      rows.forEach((row, column) => addTo(row, apart, chance * (apart[column] ?? 0)));
    });
  }
  rows.forEach((row, at) => {
    row[at] = (row[at] ?? 0) + PULL;
    row[size] = slope[at] ?? 0;
  });
  return rows;
}

/** Gauss-Jordan elimination. The curvature is positive definite, so no pivot is 0. */
function solve(rows: readonly Float64Array[]): number[] {
  for (const [at, pivot] of rows.entries()) {
    for (const row of rows)
      if (row !== pivot) addTo(row, pivot, -(row[at] ?? 0) / (pivot[at] ?? 1));
  }
  return rows.map((row, at) => (row.at(-1) ?? 0) / (row[at] ?? 1));
}

function dot(values: Float32Array, weights: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += (values[at] ?? 0) * (weights[at] ?? 0);
  return sum;
}

function addTo(sums: Float64Array, values: ArrayLike<number>, factor: number): void {
  if (factor === 0) return;
  for (let at = 0; at < values.length; at++)
    sums[at] = (sums[at] ?? 0) + factor * (values[at] ?? 0);
}

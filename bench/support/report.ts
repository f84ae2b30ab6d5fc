export type Goal = { atLeast: number } | { atMost: number };

export type Row = Record<string, number | string>;

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** A row of a result table: its figures, their ratio, and how that stands to the goal. */
export function compared(figures: Record<string, number>, ratio: number, goal?: Goal): Row {
  const cells = Object.entries(figures).map(([name, value]) => [name, rounded(value)]);
  return { ...Object.fromEntries(cells), ratio: rounded(ratio), ...(goal && judged(ratio, goal)) };
}

export function judged(value: number, goal: Goal): Row {
  const isMet = 'atLeast' in goal ? value >= goal.atLeast : value <= goal.atMost;
  return {
    goal: 'atLeast' in goal ? `at least ${goal.atLeast}` : `at most ${goal.atMost}`,
    met: isMet ? 'yes' : 'NO',
  };
}

export function printTable(title: string, rows: Record<string, Row>): void {
  console.log(`\n${title}`);
  console.table(rows);
}

/** A wrong answer makes the timing worthless, so it ends the benchmark. */
export function requireAnswer(who: string, asked: string, given: unknown, wanted: unknown): void {
  if (given !== wanted) throw new Error(`${who} answers ${asked} with ${given}, not ${wanted}.`);
}

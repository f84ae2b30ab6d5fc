/** Remembers at most `limit` results of a pure function, since visitors may choose its input. */
export function memoizeText<Result>(
  limit: number,
  compute: (text: string) => Result,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= limit) forgetSome(results);
      results.set(text, (result = compute(text)));
    }
    return result;
  };
}

/** By chance, not by age: inputs that come round in turn would each be forgotten just before theirs. */
function forgetSome(results: Map<string, unknown>): void {
  const [oldest = ''] = results.keys();
  results.delete(oldest);
  for (const text of results.keys()) if (Math.random() < 0.1) results.delete(text);
}

/** Remembers a pure function's result for as long as its input lives. Inputs must not change. */
export function memoizeObject<Input extends object, Result>(
  compute: (input: Input) => Result,
): (input: Input) => Result {
  const results = new WeakMap<Input, Result>();
  return (input) => {
    let result = results.get(input);
    if (result === undefined) results.set(input, (result = compute(input)));
    return result;
  };
}

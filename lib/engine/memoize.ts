/** Remembers at most `limit` results of a pure function, since visitors may choose its input. */
export function memoizeText<Result>(
  limit: number,
  compute: (text: string) => Result,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= limit) results.clear();
      results.set(text, (result = compute(text)));
    }
    return result;
  };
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

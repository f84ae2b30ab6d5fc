type Opaque = string | number | boolean | null | undefined | Blob | FormData | AbortSignal;

/**
 * `Given`, with `never` for each field that `Wanted` lacks, at any depth. TypeScript itself finds
 * an unknown field only in an object literal, not in a variable or a spread.
 */
export type Exact<Given, Wanted> = unknown extends Wanted
  ? Given
  : Given extends Opaque | ((...parameters: never) => unknown)
    ? Given
    : Given extends readonly (infer Item)[]
      ? readonly Exact<Item, Extract<Wanted, readonly unknown[]>[number]>[]
      : ExactFields<Given, Wanted>;

/** Of a union, only the members that `Given` fits count. */
type ExactFields<Given, Wanted> = Wanted extends object
  ? Given extends Wanted
    ? {
        [Name in keyof Given]: Name extends keyof Wanted ? Exact<Given[Name], Wanted[Name]> : never;
      }
    : never
  : never;

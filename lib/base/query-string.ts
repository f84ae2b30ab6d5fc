import { decodeParameter, foldCase, splitAt } from './url-text';

export interface Parameter {
  /** `name=value` as it was written. */
  raw: string;
  name: string;
  value: string;
}

const NONE: readonly Parameter[] = [];

export function parseQuery(query: string): readonly Parameter[] {
  if (query === '') return NONE;
  return query
    .split('&')
    .filter((raw) => raw !== '')
    .map((raw) => {
      const [name, value] = splitAt(raw, '=');
      return { raw, name: decodeParameter(name), value: decodeParameter(value) };
    });
}

export function joinQuery(parameters: readonly Parameter[]): string {
  return parameters.map(({ raw }) => raw).join('&');
}

/** Equal for two lists of the same parameters in any order. Decoded text holds no line break. */
export function queryKey(parameters: readonly Parameter[], caseSensitive: boolean): string {
  return parameters
    .map(({ name, value }) => `${inCase(name, caseSensitive)}\t${inCase(value, caseSensitive)}`)
    .sort()
    .join('\n');
}

export function isTracking(name: string, trackingParameters: readonly string[]): boolean {
  const folded = foldCase(name);
  return trackingParameters.some((tracking) =>
    tracking.endsWith('*')
      ? folded.startsWith(foldCase(tracking.slice(0, -1)))
      : folded === foldCase(tracking),
  );
}

/** The visitor's parameters that a source has to account for: all but tracking it does not name. */
export function significantParameters(
  given: readonly Parameter[],
  named: readonly { name: string }[],
  trackingParameters: readonly string[],
): Parameter[] {
  return given.filter(
    ({ name }) =>
      !isTracking(name, trackingParameters) ||
      named.some((other) => foldCase(other.name) === foldCase(name)),
  );
}

/** Text in the form in which it is compared. */
export function inCase(text: string, caseSensitive: boolean): string {
  return caseSensitive ? text : foldCase(text);
}

/** `own` as it is written, then those of `others` whose names it does not set. */
export function extendQuery(own: string, others: readonly Parameter[]): string {
  const namesSet = new Set(parseQuery(own).map(({ name }) => name));
  const added = joinQuery(others.filter(({ name }) => !namesSet.has(name)));
  return own && added ? `${own}&${added}` : own || added;
}

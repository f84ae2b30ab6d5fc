/**
 * nginx and Apache test a rule by one expression over one line that describes the request. It
 * starts with the path three times (as sent, without a trailing slash, and with one), followed by
 * labelled fields. No field can hold a space, so none can pass for another.
 */
export interface RequestVariables {
  path: string;
  barePath: string;
  uri: string;
  query: string;
  method: string;
  scheme: string;
  host: string;
}

export type Label = 'uri' | 'query' | 'method' | 'scheme' | 'host' | 'tests';

export function requestLine(variables: RequestVariables): string {
  const { path, barePath, uri, query, method, scheme, host } = variables;
  const fields = `uri=${uri} query=${query}& method=${method} scheme=${scheme} host=${host}`;
  return `${path} ${barePath} ${barePath}/ ${fields} `;
}

/** Splits a path as sent. One with a backslash is never redirected: browsers read that as a slash. */
export const PATH_AND_BARE_PATH = String.raw`((?=/)([^?\x5c ]*?)/*)`;

/** Holds where a field starts with a match of the expression. */
export function field(label: Label, expression: string): string {
  return `(?=.* ${label}=${expression})`;
}

/** Holds where one parameter of the query matches the expression. */
export function parameter(expression: string): string {
  return field('query', `(?:\\S*&)?${expression}&`);
}

export function not(test: string): string {
  return `(?!${test})`;
}

// The pieces of raw SQL, and with bulk.ts the only place that knows the database's dialect.
import { join, raw, sqltag as sql, type Sql } from '@prisma/client/runtime/client';

export { join, sql, type Sql };

/** For names written in our code, never for input. */
export function identifier(name: string): Sql {
  return raw(`"${name}"`);
}

export function allOf(conditions: readonly Sql[]): Sql {
  return conditions.length === 0 ? sql`TRUE` : join(conditions, ' AND ', '(', ')');
}

export function anyOf(conditions: readonly Sql[]): Sql {
  return conditions.length === 0 ? sql`FALSE` : join(conditions, ' OR ', '(', ')');
}

/** One parameter, however long the list. */
export function isAmong(column: string, values: readonly (string | number)[]): Sql {
  return sql`${identifier(column)} IN (SELECT value FROM json_each(${JSON.stringify(values)}))`;
}

/** Literal and case-sensitive, unlike LIKE: URLs are full of `_` and `%`. */
export function contains(column: string, text: string): Sql {
  return sql`instr(${identifier(column)}, ${text}) > 0`;
}

/** As a range, so that an index can serve it. */
export function startsWith(column: string, text: string): Sql {
  return sql`${identifier(column)} BETWEEN ${text} AND ${`${text}\u{10FFFF}`}`;
}

export function endsWith(column: string, text: string): Sql {
  return sql`substr(${identifier(column)}, -length(${text})) = ${text}`;
}

/** For a column that holds a JSON list of texts. */
export function listHolds(column: string, item: string): Sql {
  const list = identifier(column);
  return sql`(${list} <> '[]' AND ${item} IN (SELECT value FROM json_each(${list})))`;
}

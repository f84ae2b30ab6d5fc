// The pieces of raw SQL, and with bulk.ts the only place that knows the database's dialect.
import { join, raw, sqltag as sql, type Sql } from '@prisma/client/runtime/client';
import { isPostgres } from './dialect';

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
  if (values.length === 0) return sql`FALSE`;
  const json = JSON.stringify(values);
  const items = isPostgres()
    ? sql`value::${raw(typeof values[0] === 'number' ? 'integer' : 'text')} FROM json_array_elements_text(${json}::json)`
    : sql`value FROM json_each(${json})`;
  return sql`${identifier(column)} IN (SELECT ${items})`;
}

/** Literal and case-sensitive, unlike LIKE: URLs are full of `_` and `%`. */
export function contains(column: string, text: string): Sql {
  return sql`${raw(isPostgres() ? 'strpos' : 'instr')}(${identifier(column)}, ${text}) > 0`;
}

export function afterFirstLine(column: string): Sql {
  const text = identifier(column);
  const lineEnd = isPostgres() ? sql`strpos(${text}, chr(10))` : sql`instr(${text}, char(10))`;
  return sql`substr(${text}, ${lineEnd} + 1)`;
}

/** As a range, so that an index can serve it. */
export function startsWith(column: string, text: string): Sql {
  return sql`${identifier(column)} BETWEEN ${text} AND ${`${text}\u{10FFFF}`}`;
}

export function endsWith(column: string, text: string): Sql {
  return sql`substr(${identifier(column)}, length(${identifier(column)}) + 1 - length(${text})) = ${text}`;
}

/** For a column that holds a JSON list of texts. */
export function listHolds(column: string, item: string): Sql {
  const list = identifier(column);
  if (isPostgres()) return sql`(${list} <> '[]' AND jsonb_exists(${list}::jsonb, ${item}))`;
  return sql`(${list} <> '[]' AND ${item} IN (SELECT value FROM json_each(${list})))`;
}

// Set-based reads and writes. A slice of rows travels as one JSON value, which is some twenty
// times as fast as Prisma's createMany and findMany.
import { raw } from '@prisma/client/runtime/client';
import { SLICE_SIZE } from '@/lib/base/slices';
import type { Queries } from './database';
import { isPostgres } from './dialect';
import { identifier, join, sql, type Sql } from './sql';

export type Cell = string | number | boolean | null;
type ColumnType = 'text' | 'integer' | 'boolean';

export interface Table<Row> {
  name: string;
  key: readonly (keyof Row & string)[];
  columns: Record<keyof Row & string, ColumnType>;
}

/**
 * A SELECT that gives these rows. Most columns of an import's slice hold one value throughout; that
 * is sent once, since taking cells out of JSON is the larger part of the database's work.
 */
export function rowsAsTable<Row extends Record<keyof Row, Cell>>(
  columns: Table<Row>['columns'],
  rows: readonly Row[],
): Sql {
  const names = columnNames(columns);
  const [first] = rows;
  const varying = names.filter((name) => rows.some((row) => row[name] !== first?.[name]));
  const json = JSON.stringify(rows.map((row) => varying.map((name) => row[name])));
  const cells = names.map((name) => {
    const cell = varying.includes(name)
      ? raw(`value ->> ${varying.indexOf(name)}`)
      : sql`${JSON.stringify([first?.[name]])}${raw(isPostgres() ? '::jsonb' : '')} ->> 0`;
    const cast = isPostgres() ? `::${columns[name] === 'integer' ? 'bigint' : columns[name]}` : '';
    return sql`(${cell})${raw(`${cast} AS "${name}"`)}`;
  });
  const list = isPostgres() ? sql`jsonb_array_elements(${json}::jsonb)` : sql`json_each(${json})`;
  return sql`SELECT ${join(cells)} FROM ${list}`;
}

/** Inserts rows. Where one exists already, `onConflict` holds the assignments that update it. */
export async function insertRows<Row extends Record<keyof Row, Cell>>(
  queries: Queries,
  table: Table<Row>,
  rows: readonly Row[],
  onConflict?: Sql,
): Promise<void> {
  if (rows.length === 0) return;
  const update = onConflict
    ? sql`ON CONFLICT (${join(table.key.map(identifier))}) DO UPDATE SET ${onConflict}`
    : sql``;
  // "WHERE TRUE" keeps SQLite from reading ON CONFLICT as part of a join.
  await queries.$executeRaw`
    INSERT INTO ${identifier(table.name)} (${join(columnNames(table.columns).map(identifier))})
    ${rowsAsTable(table.columns, rows)} WHERE TRUE ${update}`;
}

/** The `onConflict` that replaces these columns. */
export function overwrite(columns: readonly string[]): Sql {
  return join(columns.map((name) => sql`${identifier(name)} = excluded.${identifier(name)}`));
}

export interface Selection {
  where: Sql;
  orderBy: Sql;
  limit: number;
  offset?: number;
}

/** Pages count from 1. */
export interface Paging {
  page: number;
  pageSize: number;
}

export function limitTo({ page, pageSize }: Paging): { limit: number; offset: number } {
  return { limit: pageSize, offset: (page - 1) * pageSize };
}

export async function selectRows<Row>(
  queries: Queries,
  table: Table<Row>,
  { where, orderBy, limit, offset = 0 }: Selection,
): Promise<Row[]> {
  const names = columnNames(table.columns);
  const cells = join(names.map(identifier));
  const allAsJson = isPostgres()
    ? sql`json_agg(json_build_array(${cells}))::text`
    : sql`json_group_array(json_array(${cells}))`;
  const [result] = await queries.$queryRaw<{ json: string | null }[]>`
    SELECT ${allAsJson} AS json FROM (
      SELECT * FROM ${identifier(table.name)} WHERE ${where}
      ORDER BY ${orderBy} LIMIT ${limit} OFFSET ${offset}) AS chosen`;
  const rows = JSON.parse(result?.json ?? '[]') as Cell[][];
  return rows.map((values) => {
    const row: Record<string, Cell | undefined> = {};
    names.forEach((name, index) => {
      row[name] = table.columns[name] === 'boolean' ? Boolean(values[index]) : values[index];
    });
    return row as Row;
  });
}

/** All rows that match, a slice at a time, in the order of a column of unique whole numbers. */
export async function* scanRows<Row>(
  queries: Queries,
  table: Table<Row>,
  cursor: keyof Row & string,
  where: Sql,
): AsyncGenerator<Row[]> {
  const orderBy = identifier(cursor);
  for (let after = -1; ;) {
    const selection = {
      where: sql`${orderBy} > ${after} AND ${where}`,
      orderBy,
      limit: SLICE_SIZE,
    };
    const rows = await selectRows(queries, table, selection);
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    if (rows.length < SLICE_SIZE) return;
    after = Number(last[cursor]);
  }
}

export async function countRows(queries: Queries, table: string, where: Sql): Promise<number> {
  const [result] = await queries.$queryRaw<{ count: bigint }[]>`
    SELECT count(*) AS count FROM ${identifier(table)} WHERE ${where}`;
  return Number(result?.count);
}

function columnNames<Name extends string>(columns: Record<Name, ColumnType>): Name[] {
  return Object.keys(columns) as Name[];
}

import type { Table } from './tables';

/**
 * One transaction on a connection of its own, beside Prisma, whose transactions all take the write
 * turn and whose models know only the newest schema. A row travels as the text of a JSON list, with
 * times in ISO 8601 and bytes in hexadecimal, whichever the database.
 */
export interface Store {
  appliedMigrations(): Promise<string[]>;
  countRows(table: Table): Promise<number>;
  readRows(table: Table): AsyncIterable<string[]>;
  insertRows(table: Table, rows: readonly string[]): Promise<void>;
  /** Runs statements written as migrations are. */
  run(script: string): Promise<void>;
  /** Drops whatever was not committed. */
  close(): Promise<void>;
}

/** To `read` is to see one moment, holding up no writer. To `write` is to be the only writer. */
export type Access = 'read' | 'write';

export type Dialect = 'sqlite' | 'postgres';

// A process uses one kind of database. It is noted on globalThis for Next.js's bundles to see.
const shared = globalThis as { waypostDialect?: Dialect };

export function setDialect(dialect: Dialect): void {
  shared.waypostDialect = dialect;
}

export function isPostgres(): boolean {
  return shared.waypostDialect === 'postgres';
}

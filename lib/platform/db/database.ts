import type { Prisma, PrismaClient } from './generated/client';

export type Database = PrismaClient;

/** The database, or a transaction on it. */
export type Queries = Prisma.TransactionClient;

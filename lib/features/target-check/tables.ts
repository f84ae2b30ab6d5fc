import type { Table } from '@/lib/platform/db/bulk';
import type { TargetResult } from './schema';

export type ResultRow = Omit<TargetResult, 'ruleId'> & { ruleId: number };

export const RESULTS: Table<ResultRow> = {
  name: 'TargetResult',
  key: ['ruleId'],
  columns: {
    ruleId: 'integer',
    host: 'text',
    target: 'text',
    outcome: 'text',
    detail: 'text',
    checkedAt: 'text',
  },
};

export const RUN_ROW = { id: 1 };

import type { ProgressOf, QueryOf, ResultOf } from '@/components/api/route-types';

export type ImportOptions = QueryOf<'POST', '/import'>;
export type ImportProgress = ProgressOf<'/import'>;
export type ImportReport = ResultOf<'POST', '/import'>;
export type Example = ImportReport['examples']['created'][number];

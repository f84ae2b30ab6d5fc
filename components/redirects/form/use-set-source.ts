import { useFormContext } from 'react-hook-form';
import { sourceHasQuery } from '@/lib/core/engine';
import type { FormValues } from './form-values';

type Source = Pick<FormValues, 'source' | 'match'>;

/** Sets the source or its kind. "Match the query" follows as a query comes or goes. */
export function useSetSource(): (change: Partial<Source>) => void {
  const { getValues, setValue } = useFormContext<FormValues>();
  return (change) => {
    const before = getValues();
    const { source, match } = { ...before, ...change };
    const hasQuery = sourceHasQuery(source, match);
    if (hasQuery !== sourceHasQuery(before.source, before.match)) setValue('matchQuery', hasQuery);
    setValue('source', source);
    setValue('match', match);
  };
}

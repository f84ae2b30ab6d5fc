import clsx from 'clsx';
import { Fragment, type ReactNode } from 'react';
import type { Difference } from './differences';

const VALUE = 'rounded-sm box-decoration-clone px-1 py-px no-underline';

export function DifferenceList({ differences }: { differences: Difference[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[fit-content(40%)_minmax(0,1fr)] gap-x-3 gap-y-1 text-xs/5 empty:hidden">
      {differences.map(({ label, before, after, mono }) => (
        <Fragment key={label}>
          <dt className="min-w-14 text-muted">{label}</dt>
          <dd className={clsx('wrap-anywhere whitespace-pre-line', mono && 'font-mono')}>
            {before === null || after === null ? (
              (before ?? after)
            ) : (
              <>
                <span className="sr-only">was </span>
                <del className={clsx(VALUE, 'bg-danger-soft text-danger')}>{before}</del>
                <span aria-hidden className="font-sans text-muted">
                  {' → '}
                </span>
                <span className="sr-only">, became </span>
                <ins className={clsx(VALUE, 'bg-success-soft text-success')}>{after}</ins>
              </>
            )}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

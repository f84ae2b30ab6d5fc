'use client';

import clsx from 'clsx';
import { createContext, use, useId, type AriaAttributes, type ReactNode } from 'react';

type ControlAttributes = { id?: string } & Pick<
  AriaAttributes,
  'aria-describedby' | 'aria-invalid'
>;

const FieldContext = createContext<ControlAttributes>({});

/** What ties a control to the Field around it. Spread it on the control. */
export function useFieldControl(): ControlAttributes {
  return use(FieldContext);
}

interface FieldProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  optional?: boolean;
  /** Keep the label for screen readers only, as in a row of a list. */
  hideLabel?: boolean;
  className?: string;
  /** One Input, Textarea, Select or TagInput, at any depth. */
  children: ReactNode;
}

export function Field({
  label,
  hint,
  error,
  optional,
  hideLabel,
  className,
  children,
}: FieldProps): ReactNode {
  const id = useId();
  const control = { id, ...describedBy(id, hint, error) };
  return (
    <div className={clsx('flex min-w-0 flex-col gap-1.5', className)}>
      <div className={hideLabel ? 'sr-only' : 'flex items-baseline gap-1.5'}>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {optional && <span className="text-xs text-muted">optional</span>}
      </div>
      <FieldContext value={control}>{children}</FieldContext>
      <FieldNotes id={id} hint={hint} error={error} />
    </div>
  );
}

export function describedBy(id: string, hint: ReactNode, error: ReactNode): ControlAttributes {
  return {
    'aria-describedby': clsx(error && `${id}-error`, hint && `${id}-hint`) || undefined,
    'aria-invalid': error ? true : undefined,
  };
}

export function FieldNotes({
  id,
  hint,
  error,
}: Pick<FieldProps, 'hint' | 'error'> & { id: string }): ReactNode {
  return (
    <>
      {error && (
        <p id={`${id}-error`} role="alert" className="text-xs wrap-anywhere text-danger">
          {error}
        </p>
      )}
      {hint && (
        <p id={`${id}-hint`} className="text-xs text-muted">
          {hint}
        </p>
      )}
    </>
  );
}

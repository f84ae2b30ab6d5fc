'use client';

import clsx from 'clsx';
import { Check, Minus } from 'lucide-react';
import { useId, type ComponentProps, type ReactNode } from 'react';
import { FieldNotes, describedBy } from './field';

/** Both are real checkboxes, so `register`, `checked` and `onChange` work as on any input. */
interface ToggleProps extends Omit<ComponentProps<'input'>, 'type'> {
  /** Without it, give an `aria-label`. */
  label?: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
}

export function Checkbox({
  indeterminate,
  ...props
}: ToggleProps & { indeterminate?: boolean }): ReactNode {
  const Mark = indeterminate ? Minus : Check;
  return (
    <Toggle
      {...props}
      {...(indeterminate !== undefined && {
        ref: (input: HTMLInputElement | null) => {
          if (input) input.indeterminate = indeterminate;
        },
      })}
      look="size-4 rounded border border-control bg-surface checked:border-accent checked:bg-accent indeterminate:border-accent indeterminate:bg-accent"
    >
      <Mark className="pointer-events-none invisible absolute left-0.5 size-3 stroke-3 text-on-accent peer-checked:visible peer-indeterminate:visible" />
    </Toggle>
  );
}

export function Switch(props: ToggleProps): ReactNode {
  return (
    <Toggle
      role="switch"
      {...props}
      look="h-4.5 w-8 rounded-full bg-control transition-colors checked:bg-accent"
    >
      <span className="pointer-events-none absolute left-0.5 size-3.5 rounded-full bg-white transition-transform peer-checked:translate-x-3.5" />
    </Toggle>
  );
}

function Toggle({
  label,
  hint,
  error,
  look,
  className,
  children,
  id: givenId,
  ...props
}: ToggleProps & { look: string }): ReactNode {
  const ownId = useId();
  const id = givenId ?? ownId;
  return (
    <div className={clsx('flex items-start gap-2.5', className)}>
      <span className="relative flex h-5 shrink-0 items-center">
        <input
          id={id}
          type="checkbox"
          className={clsx(
            'peer cursor-pointer appearance-none disabled:cursor-not-allowed disabled:opacity-50',
            look,
          )}
          {...describedBy(id, hint, error)}
          {...props}
        />
        {children}
      </span>
      {label && (
        <div className="flex min-w-0 flex-col gap-0.5">
          <label htmlFor={id} className="font-medium">
            {label}
          </label>
          <FieldNotes id={id} hint={hint} error={error} />
        </div>
      )}
    </div>
  );
}

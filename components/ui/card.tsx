import clsx from 'clsx';
import { useId, type ComponentProps, type ReactNode } from 'react';

interface CardProps extends ComponentProps<'div'> {
  /** No padding, for a table or list that reaches the edges. */
  flush?: boolean;
}

export function Card({ flush, className, ...props }: CardProps): ReactNode {
  return (
    <div
      className={clsx(
        'min-w-0 rounded-lg border bg-surface',
        flush ? 'overflow-hidden' : 'p-4',
        className,
      )}
      {...props}
    />
  );
}

interface SectionProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A titled part of a screen. It has no frame: put a Card inside for one. */
export function Section({
  title,
  description,
  actions,
  className,
  children,
}: SectionProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={clsx('min-w-0', className)}>
      <div className="mb-3 flex flex-wrap items-center justify-between gap-2">
        <div className="min-w-0">
          <h2 id={id} className="text-[0.875rem] font-semibold">
            {title}
          </h2>
          {description && <p className="mt-0.5 text-muted">{description}</p>}
        </div>
        {actions && <div className="flex items-center gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

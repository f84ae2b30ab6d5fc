import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';
import { errorMessage } from './error-message';

interface EmptyStateProps {
  icon?: ReactNode;
  title: string;
  description?: ReactNode;
  /** The next steps, as buttons. */
  children?: ReactNode;
}

export function EmptyState({ icon, title, description, children }: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-lg flex-col items-center px-4 py-16 text-center">
      {icon && (
        <div className="mb-4 grid size-11 place-items-center rounded-xl border bg-subtle text-muted [&>svg]:size-5">
          {icon}
        </div>
      )}
      <h2 className="text-[0.9375rem] font-semibold">{title}</h2>
      {description && <p className="mt-1 text-balance wrap-anywhere text-muted">{description}</p>}
      {children && <div className="mt-5 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

interface ErrorStateProps {
  title?: string;
  /** What was thrown, or a message. */
  error: unknown;
  onRetry?: () => unknown;
  children?: ReactNode;
}

export function ErrorState({
  title = 'This could not be loaded',
  error,
  onRetry,
  children,
}: ErrorStateProps): ReactNode {
  return (
    <div role="alert">
      <EmptyState
        icon={<CircleAlert className="text-danger" />}
        title={title}
        description={errorMessage(error)}
      >
        {onRetry && <Button onClick={() => onRetry()}>Try again</Button>}
        {children}
      </EmptyState>
    </div>
  );
}

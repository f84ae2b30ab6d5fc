import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';

interface PageHeaderProps {
  title: ReactNode;
  /** Stands beside the title: a count or badges. */
  meta?: ReactNode;
  description?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
}

export function PageHeader({
  title,
  meta,
  description,
  back,
  actions,
}: PageHeaderProps): ReactNode {
  return (
    <div className="mb-5">
      {back && (
        <Link
          href={back.href}
          prefetch={false}
          className="mb-1 -ml-1 inline-flex items-center gap-0.5 rounded text-muted hover:text-ink"
        >
          <ChevronLeft />
          {back.label}
        </Link>
      )}
      <div className="flex min-h-8 flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="flex min-w-0 flex-wrap items-center gap-2">
          <h1 className="min-w-0 text-lg font-semibold tracking-tight wrap-anywhere">{title}</h1>
          {meta}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
      </div>
      {description && <div className="mt-1 max-w-2xl wrap-anywhere text-muted">{description}</div>}
    </div>
  );
}

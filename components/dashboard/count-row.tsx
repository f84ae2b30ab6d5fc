import { ChevronRight } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { formatNumber } from '@/components/ui/format';

interface CountRowProps {
  /** The query of the list that holds these redirects. */
  filter?: string;
  /** The screen of that list. */
  path?: string;
  label: ReactNode;
  hint?: string;
  count: number;
}

export function CountRow({
  filter,
  path = '/admin/redirects',
  label,
  hint,
  count,
}: CountRowProps): ReactNode {
  return (
    <li>
      <Link
        href={filter ? `${path}?${filter}` : path}
        prefetch={false}
        className="flex items-center gap-2 py-2.5 pr-2.5 pl-4 -outline-offset-2 hover:bg-subtle"
      >
        <span className="flex min-w-0 flex-1 flex-col items-start gap-0.5">
          <span className="font-medium">{label}</span>{' '}
          {hint && <span className="text-xs text-muted first-letter:uppercase">{hint}</span>}
        </span>{' '}
        <span className="font-medium tabular-nums">{formatNumber(count)}</span>
        <ChevronRight className="text-muted" />
      </Link>
    </li>
  );
}

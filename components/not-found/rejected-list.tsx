import Link from 'next/link';
import type { ReactNode } from 'react';
import { formatNumber } from '@/components/ui/format';
import { UrlText } from '@/components/ui/url-text';
import { readableUrl } from '@/lib/core/engine';
import type { Rejection } from '@/lib/features/not-found/inbox-schema';

const MAX_LISTED = 100;

export function RejectedList({ rejected }: { rejected: readonly Rejection[] }): ReactNode {
  return (
    <ul
      aria-label="Left out"
      tabIndex={0}
      className="max-h-72 divide-y overflow-y-auto rounded-lg border"
    >
      {rejected.slice(0, MAX_LISTED).map(({ id, message, ruleId }) => (
        <li key={id} className="px-3 py-2">
          <UrlText value={readableUrl(id)} />
          <p className="text-xs wrap-anywhere text-muted">
            {message}{' '}
            {ruleId && (
              <Link href={`/admin/redirects/${ruleId}`} prefetch={false} className="link underline">
                Open it
              </Link>
            )}
          </p>
        </li>
      ))}
      {rejected.length > MAX_LISTED && (
        <li className="px-3 py-2 text-muted">
          and {formatNumber(rejected.length - MAX_LISTED)} more
        </li>
      )}
    </ul>
  );
}

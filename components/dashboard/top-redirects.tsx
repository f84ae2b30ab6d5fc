import type { UseQueryResult } from '@tanstack/react-query';
import clsx from 'clsx';
import { CornerDownRight } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { statusName } from '@/components/shared/labels';
import { Card, Section } from '@/components/ui/card';
import { formatNumber } from '@/components/ui/format';
import { SkeletonRows } from '@/components/ui/skeleton';
import { UrlText } from '@/components/ui/url-text';
import type { TopRedirect, Traffic } from './use-figures';

interface TopRedirectsProps {
  traffic: UseQueryResult<Traffic>;
  className?: string;
}

export function TopRedirects({ traffic, className }: TopRedirectsProps): ReactNode {
  const top = traffic.data?.top;
  const mostHits = top?.[0]?.hits;
  return (
    <Section
      title="Most used"
      className={className}
      actions={
        <Link href="/admin/redirects?sort=-hits" className="rounded text-muted hover:text-ink">
          See all
        </Link>
      }
    >
      <Card flush>
        {!top ? (
          <div className="p-4">
            <SkeletonRows />
          </div>
        ) : mostHits === undefined ? (
          <p className="px-4 py-3 text-muted">No redirect was used in this period.</p>
        ) : (
          <ol className={clsx('divide-y', traffic.isPlaceholderData && 'opacity-60')}>
            {top.map((place) => (
              <Place key={place.redirect.id} {...place} mostHits={mostHits} />
            ))}
          </ol>
        )}
      </Card>
    </Section>
  );
}

function Place({ redirect, hits, mostHits }: TopRedirect & { mostHits: number }): ReactNode {
  const { id, host, source, match, target, targetUrl, status } = redirect;
  const showsHost = host !== '*';
  const isPath = match !== 'regex' && source.startsWith('/');
  return (
    <li className="flex items-center gap-4 px-4 py-2 hover:bg-subtle">
      <div className="min-w-0 flex-1">
        <UrlText
          value={showsHost ? `${host}${isPath ? '' : ' '}${source}` : source}
          href={`/admin/redirects/${id}`}
          className="font-medium"
        />
        <div className="flex items-center gap-1 text-xs/5 text-muted">
          <CornerDownRight className="size-3" />
          {target === null ? statusName(status) : <UrlText value={targetUrl ?? target} />}
        </div>
      </div>
      <div className="w-16 shrink-0 space-y-1 text-right sm:w-24">
        <p className="font-medium tabular-nums">
          {formatNumber(hits)}
          <span className="sr-only"> {hits === 1 ? 'hit' : 'hits'}</span>
        </p>
        <div className="h-1 rounded-full bg-hover">
          <div
            className="ml-auto h-full min-w-1 rounded-full bg-accent"
            style={{ width: `${(100 * hits) / mostHits}%` }}
          />
        </div>
      </div>
    </li>
  );
}

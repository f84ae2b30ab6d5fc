import { CornerDownRight, ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/shared/status-badge';
import { targetAddress, targetText } from '@/components/shared/target-address';
import { Card } from '@/components/ui/card';
import { CopyButton } from '@/components/ui/copy-button';
import type { Redirect } from '@/lib/core/model/rule-fields';

/** From where to where, in full: this is the one screen that shortens no address. */
export function RouteCard({ redirect }: { redirect: Redirect }): ReactNode {
  const { host, source, status } = redirect;
  const target = redirect.target === null ? null : targetText(redirect);
  const hostText = host === '*' ? '' : host + (source.startsWith('/') ? '' : ' ');
  const href = targetAddress(redirect, window.location.origin);
  return (
    <Card className="space-y-2">
      <p className="flex items-start gap-1">
        <code className="min-w-0 py-1 font-medium wrap-anywhere">
          <span className="text-muted">{hostText}</span>
          {source}
        </code>
        <CopyButton value={hostText + source} />
      </p>
      <p className="flex items-start gap-x-2 max-sm:flex-wrap">
        <span className="flex h-7 items-center gap-2">
          <CornerDownRight className="text-muted" />
          <StatusBadge status={status} />
        </span>
        {target !== null && (
          <>
            <code className="min-w-0 py-1 font-medium wrap-anywhere">
              {href === null ? (
                target
              ) : (
                <a href={href} target="_blank" rel="noreferrer" className="link">
                  {target}
                  <ExternalLink className="ml-1 inline size-3" />
                </a>
              )}
            </code>
            <CopyButton value={target} className="-ml-1" />
          </>
        )}
      </p>
    </Card>
  );
}

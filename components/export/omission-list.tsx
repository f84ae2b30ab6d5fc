import type { ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { formatNumber } from '@/components/ui/format';
import { UrlText } from '@/components/ui/url-text';
import { countOf } from '@/lib/base/count-of';
import type { Omissions } from '@/lib/features/export/schema';

/** What the chosen format makes of the redirects, before the file is downloaded. */
export function OmissionList({ omissions }: { omissions: Omissions }): ReactNode {
  const { total, leftOut, partial, items, caveats } = omissions;
  return (
    <div className="space-y-3">
      {leftOut + partial === 0 && (
        <Callout tone={total === 0 ? 'neutral' : 'success'}>
          The file will hold {countOf(total, 'redirect')}.
        </Callout>
      )}
      <Findings
        title={`${formatNumber(leftOut)} of ${countOf(total, 'redirect')} will be left out`}
        count={leftOut}
        items={items.filter(({ isPartial }) => !isPartial)}
      />
      <Findings
        title={`${countOf(partial, 'redirect')} will answer some requests otherwise`}
        count={partial}
        items={items.filter(({ isPartial }) => isPartial)}
      />
      {caveats.map((caveat) => (
        <p key={caveat} className="text-xs text-muted">
          {caveat}
        </p>
      ))}
    </div>
  );
}

interface FindingsProps {
  title: string;
  count: number;
  items: Omissions['items'];
}

function Findings({ title, count, items }: FindingsProps): ReactNode {
  if (count === 0) return null;
  return (
    <Callout tone="warning" title={title}>
      <ul aria-label={title} className="max-h-40 space-y-1.5 overflow-y-auto pt-1">
        {items.map(({ id, host, source, reason }) => (
          <li key={id}>
            <UrlText value={(host === '*' ? '' : host) + source} href={`/admin/redirects/${id}`} />
            <p className="text-xs">{reason}</p>
          </li>
        ))}
        {count > items.length && <li>and {formatNumber(count - items.length)} more</li>}
      </ul>
    </Callout>
  );
}

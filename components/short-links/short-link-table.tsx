import { QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSettings } from '@/components/api/use-settings';
import { statusName } from '@/components/shared/labels';
import { RuleBadges } from '@/components/shared/rule-badges';
import { IconButton } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';
import { formatNumber } from '@/components/ui/format';
import { Table, TableBody, TableHead, Td, Th, Tr } from '@/components/ui/table';
import { Time } from '@/components/ui/time';
import { UrlText } from '@/components/ui/url-text';
import type { ShortLink } from '@/lib/features/short-links/schema';
import { ShortLinkMenu } from './short-link-menu';

interface ShortLinkTableProps {
  links: ShortLink[];
  onShare: (link: ShortLink) => void;
  onEdit: (link: ShortLink) => void;
}

export function ShortLinkTable({ links, onShare, onEdit }: ShortLinkTableProps): ReactNode {
  const showsHits = useSettings().data?.countHits ?? true;
  return (
    <Table label="Short links" className="table-fixed">
      <TableHead>
        <Th>Link</Th>
        <Th className="max-md:hidden">Target</Th>
        {showsHits && (
          <Th numeric className="w-20 max-sm:hidden">
            Hits
          </Th>
        )}
        <Th className="w-32 max-lg:hidden">Created</Th>
        <Th className="w-28">
          <span className="sr-only">Actions</span>
        </Th>
      </TableHead>
      <TableBody>
        {links.map((link) => (
          <Tr key={link.id}>
            <Td>
              <div className="flex flex-wrap items-center gap-x-2">
                <UrlText
                  value={link.host === '*' ? link.source : link.host + link.source}
                  href={`/admin/redirects/${link.id}`}
                  className="font-medium"
                />
                {/* Nearly all are protected, so that is not worth a badge here. */}
                <RuleBadges rule={{ ...link, protected: false }} />
              </div>
              <div className="text-muted md:hidden">
                <Target link={link} />
              </div>
              {link.description && (
                <div className="truncate text-xs text-muted">{link.description}</div>
              )}
            </Td>
            <Td className="max-md:hidden">
              <Target link={link} />
            </Td>
            {showsHits && (
              <Td numeric className="max-sm:hidden">
                {link.countHits ? formatNumber(link.hits) : '–'}
              </Td>
            )}
            <Td className="text-muted max-lg:hidden">
              <Time value={link.createdAt} />
            </Td>
            <Td>
              <div className="flex justify-end">
                <CopyButton value={link.url} label={`Copy ${link.source}`} />
                <IconButton
                  size="sm"
                  label={`QR code of ${link.source}`}
                  onClick={() => onShare(link)}
                >
                  <QrCode />
                </IconButton>
                <ShortLinkMenu link={link} onEdit={() => onEdit(link)} />
              </div>
            </Td>
          </Tr>
        ))}
      </TableBody>
    </Table>
  );
}

function Target({ link: { target, targetUrl, status } }: { link: ShortLink }): ReactNode {
  return target === null ? statusName(status) : <UrlText value={targetUrl ?? target} />;
}

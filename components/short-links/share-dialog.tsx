import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/components/api/client';
import { Button } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';
import { Dialog } from '@/components/ui/dialog';
import type { ShortLink } from '@/lib/features/short-links/schema';

const FORMATS = ['svg', 'png'] as const;
type Format = (typeof FORMATS)[number];

export function ShareDialog({
  link,
  onClose,
}: {
  link: ShortLink;
  onClose: () => void;
}): ReactNode {
  const codeUrl = (format: Format): string =>
    api.url('/short-links/{id}/qr', { id: link.id, query: { format } });

  function download(format: Format): void {
    const anchor = document.createElement('a');
    anchor.href = codeUrl(format);
    anchor.download = `${link.key}.${format}`;
    anchor.click();
  }

  return (
    <Dialog
      open
      size="sm"
      onOpenChange={onClose}
      title="Share this link"
      footer={
        <>
          {FORMATS.map((format) => (
            <Button
              key={format}
              icon={<Download />}
              aria-label={`Download ${format.toUpperCase()}`}
              onClick={() => download(format)}
            >
              {format.toUpperCase()}
            </Button>
          ))}
          <Button autoFocus variant="primary" className="ml-auto" onClick={onClose}>
            Done
          </Button>
        </>
      }
    >
      {/* eslint-disable-next-line @next/next/no-img-element -- a drawing, with nothing to optimise */}
      <img
        src={codeUrl('svg')}
        alt={`QR code of ${link.url}`}
        className="mx-auto size-56 rounded-lg border bg-white"
      />
      <div className="mt-4 flex items-center gap-2 rounded-md border bg-subtle py-1 pr-1 pl-3">
        <span className="min-w-0 flex-1 font-mono wrap-anywhere select-all">{link.url}</span>
        <CopyButton value={link.url} label="Copy the link" />
      </div>
    </Dialog>
  );
}

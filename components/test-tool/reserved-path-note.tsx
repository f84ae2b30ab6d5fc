import type { ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import { isReservedPath } from '@/lib/core/model/page-paths';

/** The rules answer such an address, but Waypost's own server never asks them. */
export function ReservedPathNote({ urls }: { urls: string[] }): ReactNode {
  const reserved = urls.map((url) => new URL(url).pathname).find(isReservedPath);
  if (reserved === undefined) return null;
  return (
    <Callout tone="warning">
      Waypost keeps <code className="wrap-anywhere">{reserved}</code> for itself and never redirects
      it. A redirect for it works only through a gateway or an exported file.
    </Callout>
  );
}

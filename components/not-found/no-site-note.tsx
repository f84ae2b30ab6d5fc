import Link from 'next/link';
import type { ReactNode } from 'react';
import { Callout } from '@/components/ui/callout';
import type { NotFoundItem } from '@/lib/features/not-found/inbox-schema';

const MAX_NAMED = 3;

/** Says how to get suggestions for the open entries that belong to no site. */
export function NoSiteNote({ items }: { items: readonly NotFoundItem[] }): ReactNode {
  const without = items.filter(({ siteId, state }) => siteId === null && state === 'open');
  const hosts = [...new Set(without.map(({ host }) => host))];
  if (hosts.length === 0) return null;
  return (
    <Callout>
      To get suggestions for {hosts.slice(0, MAX_NAMED).join(', ')}
      {hosts.length > MAX_NAMED && ' and others'}, add the site under{' '}
      <Link href="/admin/pages" prefetch={false} className="link underline">
        Pages
      </Link>
      . Until then, you can type a target or answer 410.
    </Callout>
  );
}

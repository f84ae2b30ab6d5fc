import type { ReactNode } from 'react';
import { Shell } from '@/components/shell/shell';
import { requirePage } from '@/lib/entry/http/require-page';

export default async function AppLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { id, name, role, hosts, fields } = (await requirePage('read')).actor;
  return <Shell actor={{ id, name, role, hosts, fields }}>{children}</Shell>;
}

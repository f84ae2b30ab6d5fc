import { Lock } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LinkButton } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Not allowed' };

export default async function NotAllowedPage(): Promise<ReactNode> {
  const { actor } = await requirePage('read');
  return (
    <EmptyState
      icon={<Lock />}
      title="You are not allowed to open that screen"
      description={`Your role is ${actor.role}. If you need more, ask an administrator to change it.`}
    >
      <LinkButton href="/admin/redirects">Go to the redirects</LinkButton>
    </EmptyState>
  );
}

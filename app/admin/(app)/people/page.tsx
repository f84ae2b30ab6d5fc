import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { TokensSection } from '@/components/access/tokens-section';
import { UsersSection } from '@/components/access/users-section';
import { PageHeader } from '@/components/ui/page-header';
import { requirePage } from '@/lib/entry/http/require-page';

export const metadata: Metadata = { title: 'Access' };

export default async function AccessPage(): Promise<ReactNode> {
  const { config } = await requirePage('administer');
  return (
    <>
      <PageHeader title="Access" />
      <div className="max-w-5xl space-y-10">
        <UsersSection hasSingleSignOn={config.access.oidc !== undefined} />
        <TokensSection hasEnvironmentToken={config.apiToken !== undefined} />
      </div>
    </>
  );
}

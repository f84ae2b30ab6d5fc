'use client';

import { parseAsString, useQueryStates } from 'nuqs';
import type { ReactNode } from 'react';
import { ErrorState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { SkeletonRows } from '@/components/ui/skeleton';
import { SitePages } from './site-pages';
import { FirstSite } from './sites/first-site';
import { SiteSwitcher } from './sites/site-switcher';
import { useSites } from './sites/use-sites';

export function PagesScreen(): ReactNode {
  const { data: sites, error, refetch } = useSites();
  const [state, setState] = useQueryStates({ site: parseAsString });
  const site = sites?.find(({ id }) => id === state.site) ?? sites?.[0];
  if (sites && site) {
    const show = (id: string): void => void setState({ site: id });
    return (
      <SitePages
        site={site}
        switcher={<SiteSwitcher sites={sites} site={site} onChange={show} />}
      />
    );
  }
  return (
    <div className="max-w-5xl">
      <PageHeader title="Pages" />
      {sites && <FirstSite />}
      {!sites && (error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows />)}
    </div>
  );
}

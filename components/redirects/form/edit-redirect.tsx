'use client';

import type { ReactNode } from 'react';
import { useSettings } from '@/components/api/use-settings';
import { NotLoaded } from '../detail/not-loaded';
import { useRedirect } from '../detail/use-redirect';
import { RedirectForm } from './redirect-form';

export function EditRedirect({ id }: { id: string }): ReactNode {
  const settings = useSettings();
  const query = useRedirect(id, 'form');
  // A refresh that fails keeps its data, so an open form is never taken away.
  if (!query.data || !settings.data) return <NotLoaded queries={[query, settings]} />;
  return (
    <RedirectForm
      key={id}
      start={{ rule: query.data, dropped: [] }}
      redirect={query.data}
      settings={settings.data}
    />
  );
}

'use client';

import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { useSettings } from '@/components/api/use-settings';
import { useActor } from '@/components/shell/actor';
import { blankRule } from '@/lib/core/model/defaults';
import { NotLoaded } from '../detail/not-loaded';
import { useRedirect } from '../detail/use-redirect';
import { RedirectForm } from './redirect-form';
import { prefill, withinLimits } from './starting-rule';

/** `?from=` copies a redirect; `?host=`, `?source=` and `?target=` fill in those fields. */
export function NewRedirect(): ReactNode {
  const link = useSearchParams();
  const actor = useActor();
  const settings = useSettings();
  const originalId = link.get('from') || null;
  const original = useRedirect(originalId, 'form');
  if (!settings.data || (originalId !== null && !original.data)) {
    return <NotLoaded queries={[original, settings]} />;
  }
  const wanted = prefill(original.data ?? blankRule(settings.data), link);
  return (
    <RedirectForm
      key={link.toString()}
      start={withinLimits(wanted, actor, settings.data)}
      redirect={null}
      settings={settings.data}
    />
  );
}

'use client';

import type { ReactNode, SubmitEvent } from 'react';
import { useSettings } from '@/components/api/use-settings';
import { Button } from '@/components/ui/button';
import { ErrorState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { SkeletonRows } from '@/components/ui/skeleton';
import { useLeaveGuard } from '@/components/ui/use-leave-guard';
import { countOf } from '@/lib/base/count-of';
import type { Settings } from '@/lib/core/model/settings';
import { AnswersSection } from './sections/answers';
import { MatchingSection } from './sections/matching';
import { NewRedirectsSection } from './sections/new-redirects';
import { NotFoundSection } from './sections/not-found';
import { OutboundSection } from './sections/outbound';
import { ShortLinksSection } from './sections/short-links';
import { StatisticsSection } from './sections/statistics';
import { UpkeepSection } from './sections/upkeep';
import { useSettingsForm } from './sections/use-settings-form';

export function SettingsScreen(): ReactNode {
  const settings = useSettings();
  return (
    <div className="max-w-4xl">
      <PageHeader title="Settings" description="They apply to every host, as soon as you save." />
      {settings.data && <SettingsForm saved={settings.data} />}
      {settings.isPending && <SkeletonRows />}
      {settings.isLoadingError && <ErrorState error={settings.error} onRetry={settings.refetch} />}
    </div>
  );
}

function SettingsForm({ saved }: { saved: Settings }): ReactNode {
  const form = useSettingsForm(saved);
  const hasChanges = form.changeCount > 0;
  useLeaveGuard(hasChanges);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (form.isValid) return form.save();
    const invalid = event.currentTarget.querySelector<HTMLElement>('[aria-invalid=true]');
    invalid?.focus();
    invalid?.scrollIntoView({ block: 'center' });
  }

  return (
    <form noValidate onSubmit={submit}>
      <NewRedirectsSection form={form} />
      <MatchingSection form={form} />
      <AnswersSection form={form} />
      <NotFoundSection form={form} />
      <ShortLinksSection form={form} />
      <OutboundSection form={form} />
      <StatisticsSection form={form} />
      <UpkeepSection form={form} />
      <div className="sticky bottom-0 -mx-1 -mb-5 flex items-center gap-2 border-t bg-surface px-1 py-3 lg:-mb-6">
        <Button
          type="submit"
          variant="primary"
          busy={form.isSaving}
          disabledReason={!hasChanges && 'Nothing has changed'}
        >
          Save
        </Button>
        {hasChanges && <Button onClick={form.discard}>Discard</Button>}
        <p role="status" className="ml-1 text-muted">
          {form.isValid ? (
            hasChanges && countOf(form.changeCount, 'unsaved change')
          ) : (
            <span className="text-danger">Mend the marked setting to save.</span>
          )}
        </p>
      </div>
    </form>
  );
}

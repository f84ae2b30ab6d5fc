import { useId, type ReactNode } from 'react';
import { describeStatus, statusName } from '@/components/shared/labels';
import { Checkbox } from '@/components/ui/checkbox';
import { FieldNotes, describedBy } from '@/components/ui/field';
import { STATUSES, isRedirectStatus, type Status } from '@/lib/core/engine';
import { ChoiceSetting, SettingsSection, SwitchSetting, type SectionProps } from './controls';
import { SETTING_LABELS } from './labels';

const DEFAULT_STATUSES = STATUSES.filter(isRedirectStatus).map((value) => ({
  value,
  label: describeStatus(value),
}));

export function NewRedirectsSection({ form }: SectionProps): ReactNode {
  return (
    <SettingsSection
      title="New redirects"
      description="What a redirect starts with. Those that exist stay as they are."
    >
      <ChoiceSetting
        form={form}
        name="defaultStatus"
        hint="For the form, the API and files that name no status."
        choices={DEFAULT_STATUSES}
      />
      <StatusesOnOffer form={form} />
      <SwitchSetting
        form={form}
        name="defaultKeepQuery"
        hint={
          <>
            <code>/old?page=2</code> leads to <code>/new?page=2</code>, not to <code>/new</code>.
          </>
        }
      />
      <SwitchSetting
        form={form}
        name="defaultCaseSensitive"
        hint={
          <>
            A redirect for <code>/offer</code> leaves <code>/Offer</code> alone.
          </>
        }
      />
      <SwitchSetting
        form={form}
        name="defaultStrictSlash"
        hint={
          <>
            A redirect for <code>/offer</code> leaves <code>/offer/</code> alone.
          </>
        }
      />
    </SettingsSection>
  );
}

function StatusesOnOffer({ form }: SectionProps): ReactNode {
  const id = useId();
  const { statuses } = form.values;
  const hint = 'Editors choose among these.';
  const error = form.errorOf('statuses');
  function offer(status: Status, isOffered: boolean): void {
    const offered = STATUSES.filter((one) => (one === status ? isOffered : statuses.includes(one)));
    form.set('statuses', offered);
  }
  return (
    <fieldset className="space-y-1.5" {...describedBy(id, hint, error)}>
      <legend className="font-medium">{SETTING_LABELS.statuses}</legend>
      <div className="grid grid-cols-2 gap-2 py-0.5 xl:grid-cols-4 [&_label]:font-normal">
        {STATUSES.map((status) => (
          <Checkbox
            key={status}
            label={statusName(status)}
            checked={statuses.includes(status)}
            onChange={(event) => offer(status, event.target.checked)}
          />
        ))}
      </div>
      <FieldNotes id={id} hint={hint} error={error} />
    </fieldset>
  );
}

import type { ReactNode } from 'react';
import { useFormContext, useFormState } from 'react-hook-form';
import { statusName } from '@/components/shared/labels';
import { Switch } from '@/components/ui/checkbox';
import { Disclosure } from '@/components/ui/disclosure';
import { Field } from '@/components/ui/field';
import { Input, Select } from '@/components/ui/input';
import { redirectStatusSchema, type Site } from '@/lib/core/model/content-schema';

export type SiteValues = Omit<Site, 'id'>;

/** Text that is no number goes on as it is, so that the server refuses it at its field. */
function readDays(text: string | number | null): string | number | null {
  if (text === null || String(text).trim() === '') return null;
  return Number.isFinite(Number(text)) ? Number(text) : text;
}

export function SiteFields({ isNew }: { isNew: boolean }): ReactNode {
  const { register } = useFormContext<SiteValues>();
  const { errors } = useFormState<SiteValues>();
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="Name" error={errors.name?.message}>
          <Input autoComplete="off" {...register('name')} />
        </Field>
        <Field label="Host" error={errors.host?.message}>
          <Input mono placeholder="example.com" {...register('host')} />
        </Field>
        <Field label="Base path" optional error={errors.basePath?.message}>
          <Input mono placeholder="/de" {...register('basePath')} />
        </Field>
        <Field label="Locale" optional error={errors.locale?.message}>
          <Input mono placeholder="de-CH" {...register('locale')} />
        </Field>
      </div>
      <Disclosure title="When a page is renamed or moved" defaultOpen={!isNew}>
        <div className="space-y-4">
          <Switch
            label="Update sub-pages"
            hint="Their paths follow their parent's."
            {...register('updateSubPages')}
          />
          <Switch
            label="Create redirects"
            hint="Each published page gets one from its old URL."
            {...register('createRedirects')}
          />
          <Switch
            label="Start them disabled"
            hint="They answer once someone has reviewed and enabled them."
            {...register('redirectsStartDisabled')}
          />
          <div className="grid gap-4 sm:grid-cols-2">
            <Field label="Status" error={errors.redirectStatus?.message}>
              <Select {...register('redirectStatus', { valueAsNumber: true })}>
                {[...redirectStatusSchema.values].map((status) => (
                  <option key={status} value={status}>
                    {statusName(status)}
                  </option>
                ))}
              </Select>
            </Field>
            <Field
              label="Lifetime in days"
              optional
              error={errors.redirectLifetimeDays && 'Enter 1 to 36,500 days, or leave it empty.'}
            >
              <Input
                inputMode="numeric"
                placeholder="For ever"
                {...register('redirectLifetimeDays', { setValueAs: readDays })}
              />
            </Field>
          </div>
        </div>
      </Disclosure>
    </>
  );
}

'use client';

import type { ReactNode } from 'react';
import { FormProvider, type FieldValues, type Path, type UseFormReturn } from 'react-hook-form';
import { ApiError } from '@/components/api/api-error';
import { Callout } from '@/components/ui/callout';
import { errorMessage } from '@/components/ui/error-message';

interface SavingFormProps<Values extends FieldValues> {
  form: UseFormReturn<Values>;
  id?: string;
  onSave: (values: Values) => Promise<unknown>;
  children: ReactNode;
}

/** Shows what `onSave` throws at the field that it names, or else above the form. */
export function SavingForm<Values extends FieldValues>({
  form,
  id,
  onSave,
  children,
}: SavingFormProps<Values>): ReactNode {
  async function save(values: Values): Promise<void> {
    try {
      await onSave(values);
    } catch (error) {
      const named = error instanceof ApiError ? Object.entries(error.fields) : [];
      const atFields = named.filter(([field]) => field in values);
      for (const [field, message] of atFields)
        form.setError(field as Path<Values>, { message }, { shouldFocus: true });
      if (atFields.length === 0) form.setError('root', { message: errorMessage(error) });
    }
  }

  const failure = form.formState.errors.root?.message;
  return (
    <FormProvider {...form}>
      {/* Sent before the script has loaded, a GET would put the password in the address. */}
      <form
        id={id}
        method="post"
        noValidate
        className="space-y-4"
        onSubmit={form.handleSubmit(save)}
      >
        {failure && <Callout tone="danger">{failure}</Callout>}
        {children}
      </form>
    </FormProvider>
  );
}

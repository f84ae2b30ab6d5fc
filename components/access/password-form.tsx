'use client';

import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { SavingForm } from '@/components/shared/saving-form';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { passwordChangeSchema, type PasswordChange } from '@/lib/features/access/schema';
import { PASSWORD_HINT, PasswordInput } from './password-input';

export function PasswordForm({ email }: { email: string }): ReactNode {
  const form = useForm<PasswordChange>({ resolver: zodResolver(passwordChangeSchema) });
  const { errors, isReady, isSubmitting } = form.formState;

  async function save(body: PasswordChange): Promise<void> {
    await api.put('/account/password', { body });
    form.setValue('currentPassword', '');
    form.setValue('newPassword', '');
    toast.success('Your password is changed');
  }

  return (
    <Card>
      <SavingForm form={form} onSave={save}>
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={email} />
        <Field label="Current password" error={errors.currentPassword?.message}>
          <PasswordInput autoComplete="current-password" {...form.register('currentPassword')} />
        </Field>
        <Field
          label="New password"
          hint={!errors.newPassword && PASSWORD_HINT}
          error={errors.newPassword?.message}
        >
          <PasswordInput autoComplete="new-password" {...form.register('newPassword')} />
        </Field>
        <Button type="submit" variant="primary" busy={!isReady || isSubmitting}>
          Change password
        </Button>
      </SavingForm>
    </Card>
  );
}

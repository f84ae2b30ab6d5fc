'use client';

import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { readError } from '@/components/api/api-error';
import { SavingForm } from '@/components/shared/saving-form';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { setUpSchema, type SetUp } from '@/lib/features/access/schema';
import { PASSWORD_HINT, PasswordInput } from './password-input';
import { signInWithPassword } from './sign-in';

async function setUp(values: SetUp): Promise<void> {
  const response = await fetch('/api/auth/set-up', {
    method: 'POST',
    body: JSON.stringify(values),
  });
  if (!response.ok) throw await readError(response);
  await signInWithPassword(values, '/admin');
}

export function SetUpForm({ token }: { token: string }): ReactNode {
  const form = useForm<SetUp>({ resolver: zodResolver(setUpSchema), defaultValues: { token } });
  const { errors, isReady, isSubmitting, isSubmitSuccessful } = form.formState;
  return (
    <SavingForm form={form} onSave={setUp}>
      <Field label="Name" optional error={errors.name?.message}>
        <Input autoComplete="name" autoFocus {...form.register('name')} />
      </Field>
      <Field label="E-mail" error={errors.email?.message}>
        <Input type="email" autoComplete="username" {...form.register('email')} />
      </Field>
      <Field
        label="Password"
        hint={!errors.password && PASSWORD_HINT}
        error={errors.password?.message}
      >
        <PasswordInput autoComplete="new-password" {...form.register('password')} />
      </Field>
      <Button
        type="submit"
        variant="primary"
        className="w-full"
        busy={!isReady || isSubmitting || isSubmitSuccessful}
      >
        Create administrator
      </Button>
    </SavingForm>
  );
}

'use client';

import { signIn } from 'next-auth/react';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { SavingForm } from '@/components/shared/saving-form';
import { Button } from '@/components/ui/button';
import { Callout } from '@/components/ui/callout';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { PasswordInput } from './password-input';
import { describeRefusal, signInWithPassword, type Credentials, type Refusal } from './sign-in';

interface SignInFormProps {
  returnPath: string;
  /** Of the OpenID Connect provider, if there is one. */
  providerName?: string;
  /** Why the browser was sent back here. */
  refusal?: Refusal;
}

export function SignInForm({ returnPath, providerName, refusal }: SignInFormProps): ReactNode {
  // No default values: they would wipe what the browser has filled in.
  const form = useForm<Credentials>();
  const { errors, isReady, isSubmitting, isSubmitSuccessful, isSubmitted } = form.formState;
  return (
    <div className="space-y-4">
      {refusal && !isSubmitted && <Callout tone="danger">{describeRefusal(refusal)}</Callout>}
      {providerName && (
        <>
          <Button
            className="w-full"
            busy={!isReady}
            onClick={() => void signIn('oidc', { redirectTo: returnPath })}
          >
            <span className="truncate">Sign in with {providerName}</span>
          </Button>
          <p className="flex items-center gap-3 text-xs text-muted before:flex-1 before:border-t after:flex-1 after:border-t">
            or
          </p>
        </>
      )}
      <SavingForm form={form} onSave={(values) => signInWithPassword(values, returnPath)}>
        <Field label="E-mail" error={errors.email?.message}>
          <Input
            type="email"
            autoComplete="username"
            autoFocus
            {...form.register('email', { required: 'Enter your e-mail address.' })}
          />
        </Field>
        <Field label="Password" error={errors.password?.message}>
          <PasswordInput
            autoComplete="current-password"
            {...form.register('password', { required: 'Enter your password.' })}
          />
        </Field>
        <Button
          type="submit"
          variant="primary"
          className="w-full"
          busy={!isReady || isSubmitting || isSubmitSuccessful}
        >
          Sign in
        </Button>
      </SavingForm>
    </div>
  );
}

'use client';

import { zodResolver } from '@hookform/resolvers/zod';
import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { FormDialog } from '@/components/shared/form-dialog';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { newUserSchema, type NewUser, type User } from '@/lib/features/access/schema';
import { GrantFields, withShownLimits } from './grant-fields';
import { PASSWORD_HINT, PasswordInput } from './password-input';

interface UserDialogProps {
  /** Without one, it adds a user. */
  user?: User;
  hasSingleSignOn: boolean;
  onSaved: () => Promise<unknown>;
  onClose: () => void;
}

export function UserDialog({
  user,
  hasSingleSignOn,
  onSaved,
  onClose,
}: UserDialogProps): ReactNode {
  const { email = '', name = '', role = 'editor', hosts = [], fields = null } = user ?? {};
  const needsPassword = !user && !hasSingleSignOn;
  const form = useForm<NewUser>({
    defaultValues: { email, name, password: '', role, hosts, fields },
    resolver: (values, ...rest) => {
      const password = values.password || (needsPassword ? '' : undefined);
      return zodResolver(newUserSchema)(withShownLimits({ ...values, password }), ...rest);
    },
  });
  const { errors } = form.formState;

  async function save(body: NewUser): Promise<void> {
    await (user ? api.patch('/users/{id}', { id: user.id, body }) : api.post('/users', { body }));
    await onSaved();
    toast.success(`${user ? 'Saved' : 'Added'} ${body.email}`);
    onClose();
  }

  const passwordAdvice = user
    ? 'Setting one signs them out everywhere.'
    : `Pass it on yourself: Waypost sends no e-mail.${hasSingleSignOn ? ' Single sign-on needs none.' : ''}`;
  return (
    <FormDialog
      form={form}
      title={user ? `Edit ${user.email}` : 'Add a user'}
      saveLabel={user ? 'Save' : 'Add user'}
      onSave={save}
      onClose={onClose}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="E-mail" error={errors.email?.message}>
          <Input type="email" autoComplete="off" {...form.register('email')} />
        </Field>
        <Field label="Name" optional error={errors.name?.message}>
          <Input autoComplete="off" {...form.register('name')} />
        </Field>
      </div>
      <Field
        label={user ? 'New password' : 'Password'}
        optional={!needsPassword}
        hint={!errors.password && `${PASSWORD_HINT} ${passwordAdvice}`}
        error={errors.password?.message}
      >
        <PasswordInput autoComplete="new-password" {...form.register('password')} />
      </Field>
      <GrantFields />
    </FormDialog>
  );
}

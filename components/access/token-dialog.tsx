'use client';

import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { FormDialog } from '@/components/shared/form-dialog';
import { SecretDialog } from '@/components/shared/secret-dialog';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { TOKEN_ROLES } from '@/lib/core/model/actor';
import { newTokenSchema, type NewToken, type Token } from '@/lib/features/access/schema';
import { GrantFields, withShownLimits } from './grant-fields';

interface TokenDialogProps {
  /** Without one, it creates a token. */
  token?: Token;
  onSaved: () => Promise<unknown>;
  onClose: () => void;
}

export function TokenDialog({ token, onSaved, onClose }: TokenDialogProps): ReactNode {
  const { name = '', role = 'viewer', hosts = [], fields = null } = token ?? {};
  const [secret, setSecret] = useState<string>();
  const form = useForm<NewToken>({
    defaultValues: { name, role, hosts, fields },
    resolver: (values, ...rest) => zodResolver(newTokenSchema)(withShownLimits(values), ...rest),
  });

  async function save(body: NewToken): Promise<void> {
    if (token) {
      await api.patch('/tokens/{id}', { id: token.id, body });
      toast.success(`Saved ${body.name}`);
      onClose();
    } else {
      setSecret((await api.post('/tokens', { body })).token);
    }
    await onSaved();
  }

  if (secret) {
    return (
      <SecretDialog
        name="Token"
        secret={secret}
        description="It is shown only this once. If you lose it, revoke it and create another."
        onClose={onClose}
      >
        Send it in the header <code className="font-mono">Authorization: Bearer …</code>
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      form={form}
      title={token ? `Edit ${token.name}` : 'Create an API token'}
      saveLabel={token ? 'Save' : 'Create token'}
      onSave={save}
      onClose={onClose}
    >
      <Field
        label="Name"
        hint="The history shows it beside each change that the token makes."
        error={form.formState.errors.name?.message}
      >
        <Input autoComplete="off" {...form.register('name')} />
      </Field>
      <GrantFields roles={TOKEN_ROLES} />
    </FormDialog>
  );
}

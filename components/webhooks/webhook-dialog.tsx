import { zodResolver } from '@hookform/resolvers/zod';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { toast } from 'sonner';
import { api } from '@/components/api/client';
import { FormDialog } from '@/components/shared/form-dialog';
import { SecretDialog } from '@/components/shared/secret-dialog';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import {
  EVENT_TYPES,
  newWebhookSchema,
  type NewWebhook,
  type Webhook,
} from '@/lib/features/webhooks/schema';
import { useRefresh } from './use-webhooks';
import { EVENT_WORDS } from './wording';

interface WebhookDialogProps {
  /** Without one, it creates a webhook. */
  webhook?: Webhook;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onClose }: WebhookDialogProps): ReactNode {
  const { url = '', description = '', events = [...EVENT_TYPES] } = webhook ?? {};
  const [secret, setSecret] = useState<string>();
  const refresh = useRefresh();
  const form = useForm<NewWebhook>({
    defaultValues: { url, description, events },
    resolver: zodResolver(newWebhookSchema),
  });
  const { errors } = form.formState;

  async function save(body: NewWebhook): Promise<void> {
    if (webhook) {
      await api.patch('/webhooks/{id}', { id: webhook.id, body });
      toast.success('Webhook saved');
      onClose();
    } else {
      setSecret((await api.post('/webhooks', { body })).secret);
    }
    await refresh();
  }

  if (secret) {
    return (
      <SecretDialog
        name="Secret"
        secret={secret}
        description="It is shown only this once. If you lose it, delete the webhook and add it again."
        onClose={onClose}
      >
        Give it to a Standard Webhooks library in your receiver, to verify that an event comes from
        Waypost.
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      form={form}
      title={webhook ? 'Edit the webhook' : 'Add a webhook'}
      saveLabel={webhook ? 'Save' : 'Add webhook'}
      onSave={save}
      onClose={onClose}
    >
      <Field
        label="Address"
        hint="Each event is posted here, as signed JSON."
        error={errors.url?.message}
      >
        <Input
          mono
          inputMode="url"
          autoComplete="off"
          placeholder="https://example.com/hooks/waypost"
          {...form.register('url')}
        />
      </Field>
      <Field label="Description" optional error={errors.description?.message}>
        <Input autoComplete="off" {...form.register('description')} />
      </Field>
      <fieldset className="space-y-2">
        <legend className="font-medium">Events</legend>
        {EVENT_TYPES.map((type) => (
          <Checkbox
            key={type}
            value={type}
            {...EVENT_WORDS[type]}
            error={type === EVENT_TYPES.at(-1) && errors.events?.message}
            {...form.register('events')}
          />
        ))}
      </fieldset>
    </FormDialog>
  );
}

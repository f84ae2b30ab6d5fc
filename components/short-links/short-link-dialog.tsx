import { useId, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { useSettings } from '@/components/api/use-settings';
import { FormDialog } from '@/components/shared/form-dialog';
import { useFacets } from '@/components/shared/use-facets';
import { useActor } from '@/components/shell/actor';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import type { ShortLink } from '@/lib/features/short-links/schema';

interface ShortLinkDialogProps {
  /** Without one, it creates a link. */
  link?: ShortLink;
  onCreated: (link: ShortLink) => void;
  onClose: () => void;
}

type Values = Record<'target' | 'key' | 'host' | 'description', string>;

export function ShortLinkDialog({ link, onCreated, onClose }: ShortLinkDialogProps): ReactNode {
  const { hosts: ownHosts, fields } = useActor();
  const path = useSettings().data?.shortLinkPath ?? '';
  const knownHosts = [...new Set([...ownHosts, ...(useFacets().data?.hosts ?? [])])];
  const hostListId = useId();
  const changeToast = useChangeToast();
  const form = useForm<Values>({
    defaultValues: {
      target: link?.target ?? '',
      key: '',
      host: ownHosts[0] ?? '',
      description: link?.description ?? '',
    },
  });
  const { errors } = form.formState;

  async function save({ key, host, ...rest }: Values): Promise<void> {
    const saved = await (link
      ? api.patch('/short-links/{id}', { id: link.id, body: { ...rest, version: link.version } })
      : api.post('/short-links', { body: { ...rest, host, key: key.trim() || undefined } }));
    changeToast(`${link ? 'Saved' : 'Created'} ${saved.source}`, saved.changeId, {
      description: saved.warnings[0]?.message,
    });
    onClose();
    if (!link) onCreated(saved);
  }

  return (
    <FormDialog
      form={form}
      title={link ? `Edit ${link.source}` : 'New short link'}
      saveLabel={link ? 'Save' : 'Create link'}
      onSave={save}
      onClose={onClose}
    >
      <Field label="Target" error={errors.target?.message}>
        <Input mono placeholder="https://example.com/summer-sale" {...form.register('target')} />
      </Field>
      {!link && (
        <>
          <Field
            optional
            label="Key"
            hint="Five or more letters, digits, - or _. Letter case matters."
            error={errors.key?.message}
          >
            <div className="flex items-center gap-1.5">
              <span className="shrink-0 font-mono text-muted">{path}/</span>
              <Input mono placeholder="Random" {...form.register('key')} />
            </div>
          </Field>
          <Field
            optional={ownHosts.length === 0}
            label="Host"
            hint="The domain to print. Without one, the link works on all and shows this server's."
            error={errors.host?.message}
          >
            <Input mono list={hostListId} placeholder="Any host" {...form.register('host')} />
            <datalist id={hostListId}>
              {knownHosts
                .filter((host) => !host.startsWith('*'))
                .map((host) => (
                  <option key={host} value={host} />
                ))}
            </datalist>
          </Field>
        </>
      )}
      {(fields?.includes('description') ?? true) && (
        <Field optional label="Description" error={errors.description?.message}>
          <Input
            autoComplete="off"
            placeholder="Where it is used"
            {...form.register('description')}
          />
        </Field>
      )}
    </FormDialog>
  );
}

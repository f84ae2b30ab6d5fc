import type { ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { useChangeToast } from '@/components/api/use-change-toast';
import { FormDialog } from '@/components/shared/form-dialog';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { readableUrl } from '@/lib/core/engine';
import type { NotFoundItem } from '@/lib/features/not-found/inbox-schema';

/** Adds a pattern to the setting of ignored dead URLs. */
export function PatternDialog({
  item,
  onClose,
}: {
  item: NotFoundItem;
  onClose: () => void;
}): ReactNode {
  const changeToast = useChangeToast();
  const form = useForm({ defaultValues: { pattern: patternLike(item) } });

  async function save({ pattern }: { pattern: string }): Promise<void> {
    const { ignoredPaths } = await api.get('/settings');
    const body = { ignoredPaths: [...new Set([...ignoredPaths, pattern.trim()])] };
    try {
      const saved = await api.patch('/settings', { body });
      changeToast(`Ignoring ${pattern}`, saved.changeId);
      onClose();
    } catch (error) {
      const [message] = error instanceof ApiError ? Object.values(error.fields) : [];
      if (message === undefined) throw error;
      form.setError('pattern', { message });
    }
  }

  return (
    <FormDialog
      form={form}
      title="Ignore all like it"
      saveLabel="Ignore"
      onSave={save}
      onClose={onClose}
    >
      <Field
        label="Pattern"
        error={form.formState.errors.pattern?.message}
        hint="A * stands for anything. It holds for new dead URLs too, until you remove it in the settings."
      >
        <Input mono {...form.register('pattern')} />
      </Field>
    </FormDialog>
  );
}

/**
 * Every value of its first parameter, or else everything in the same folder. At the top, where that
 * would be the whole site, the path alone.
 */
function patternLike({ path, query }: NotFoundItem): string {
  const literal = readableUrl(path.replace(/\?.*/s, '')).replaceAll('*', '%2A');
  if (query) return `${literal}?${readableUrl(query).replaceAll('*', '%2A').replace(/=.*/s, '=*')}`;
  return literal.replace(/^(\/.+\/)[^/]+\/?$/s, '$1*');
}

import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { ApiError } from '@/components/api/api-error';
import { api } from '@/components/api/client';
import { toastFailure } from '@/components/api/failure';
import { useChangeToast } from '@/components/api/use-change-toast';
import { fieldMessages } from '@/lib/core/model/rule-schema';
import { settingsSchema, type Settings } from '@/lib/core/model/settings';
import { changedSettings, settingError } from './settings-edits';

/** What a section needs to show and edit its settings. */
export interface SettingsFields {
  values: Settings;
  set: <Name extends keyof Settings>(name: Name, value: Settings[Name]) => void;
  errorOf: (name: keyof Settings) => string | undefined;
}

export interface SettingsForm extends SettingsFields {
  changeCount: number;
  isValid: boolean;
  isSaving: boolean;
  save: () => void;
  discard: () => void;
}

/**
 * Edits lie over the saved settings, and only they are sent. So what another administrator
 * changes meanwhile shows through, and is not overwritten.
 */
export function useSettingsForm(saved: Settings): SettingsForm {
  const [edits, setEdits] = useState<Partial<Settings>>({});
  const queryClient = useQueryClient();
  const changeToast = useChangeToast();
  const saving = useMutation({
    mutationFn: (body: Partial<Settings>) => api.patch('/settings', { body }),
    onSuccess({ changeId, ...settings }, sent) {
      queryClient.setQueryData(['settings'], settings);
      // What was edited while the save was under way stays.
      setEdits((current) => changedSettings(sent, current));
      changeToast('Settings saved', changeId);
    },
    onError(error) {
      toastFailure('The settings were not saved', error);
      void queryClient.invalidateQueries({ queryKey: ['settings'] });
    },
  });

  const changes = changedSettings(saved, edits);
  const values = { ...saved, ...changes };
  const { error } = settingsSchema.safeParse(values);
  const messages = {
    ...(saving.error instanceof ApiError && saving.error.fields),
    ...(error && fieldMessages(error)),
  };
  function replaceEdits(next: Partial<Settings>): void {
    if (saving.isError) saving.reset();
    setEdits(next);
  }

  return {
    values,
    set: (name, value) => replaceEdits({ ...changes, [name]: value }),
    errorOf: (name) => settingError(messages, values, name),
    changeCount: Object.keys(changes).length,
    isValid: !error,
    isSaving: saving.isPending,
    save: () => saving.mutate(changes),
    discard: () => replaceEdits({}),
  };
}

import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { FileInput } from '@/components/ui/file-input';
import { Textarea } from '@/components/ui/input';

export interface UrlSource {
  files: File[];
  pasted: string;
}

export const NO_URLS: UrlSource = { files: [], pasted: '' };

export function filesOf({ files, pasted }: UrlSource): File[] {
  return pasted.trim() === '' ? files : [...files, new File([pasted], 'Pasted text')];
}

interface UrlSourceFieldsProps {
  side: 'old' | 'new';
  hint: string;
  error?: string;
  value: UrlSource;
  onChange: (value: UrlSource) => void;
}

/** Files, pasted lines, or both. */
export function UrlSourceFields({
  side,
  hint,
  error,
  value,
  onChange,
}: UrlSourceFieldsProps): ReactNode {
  return (
    <>
      <Field label={`Files with ${side} URLs`} hint={hint} error={error}>
        <FileInput multiple onChange={(files) => onChange({ ...value, files })} />
      </Field>
      <Field label={`Or paste ${side} URLs`}>
        <Textarea
          mono
          rows={4}
          wrap="off"
          placeholder={`https://example.com/${side}-page\n/another-page`}
          value={value.pasted}
          onChange={({ target }) => onChange({ ...value, pasted: target.value })}
        />
      </Field>
    </>
  );
}

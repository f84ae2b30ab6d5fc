import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { FileInput } from '@/components/ui/file-input';
import { Select } from '@/components/ui/input';
import { foomoExportsSchema } from '@/lib/features/pages/outside-schema';
import type { FoomoExport, SyncSource } from './send-sync';

interface Reading {
  content?: FoomoExport;
  error?: string;
}

async function readExport(file: File | undefined): Promise<Reading> {
  if (!file) return {};
  try {
    const content = foomoExportsSchema.shape.new.parse(JSON.parse(await file.text()));
    return Object.keys(content).length > 0 ? { content } : { error: 'This export is empty.' };
  } catch {
    return { error: 'This is no contentserver export, which is JSON with a node per dimension.' };
  }
}

interface FoomoFieldsProps {
  locale: string;
  onChange: (source: SyncSource | null) => void;
}

export function FoomoFields({ locale, onChange }: FoomoFieldsProps): ReactNode {
  const [before, setBefore] = useState<Reading>({});
  const [after, setAfter] = useState<Reading>({});
  const [wanted, setWanted] = useState(locale);
  const dimensions = Object.keys(after.content ?? {});
  const dimension = dimensions.includes(wanted) ? wanted : dimensions[0];

  const report = useEffectEvent(onChange);
  useEffect(() => {
    if (!after.content || dimension === undefined || before.error) report(null);
    else report({ old: before.content, new: after.content, dimension });
  }, [before, after, dimension]);

  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field
        label="Old export"
        optional
        hint="Not needed if it was the last one synced."
        error={before.error}
      >
        <FileInput onChange={([file]) => void readExport(file).then(setBefore)} />
      </Field>
      <Field label="New export" hint="Pages that moved get a redirect." error={after.error}>
        <FileInput onChange={([file]) => void readExport(file).then(setAfter)} />
      </Field>
      {dimensions.length > 1 && (
        <Field label="Dimension of this site">
          <Select value={dimension} onChange={({ target }) => setWanted(target.value)}>
            {dimensions.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
      )}
    </div>
  );
}

'use client';

import clsx from 'clsx';
import { Upload } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Textarea } from '@/components/ui/input';

const SOURCES = [
  ['Spreadsheets', 'Excel (.xlsx), CSV and tab-separated text, with or without a header'],
  ['Other tools', 'WordPress Redirection, Yoast, Rank Math, Shopify, TYPO3, Cloudflare and more'],
  ['Server files', '.htaccess, nginx, Netlify, vercel.json and Next.js'],
];

/** Stands in for a file's name. */
export const PASTED_NAME = 'pasted text';

interface FilePickerProps {
  pasted: string;
  onPastedChange(text: string): void;
  onPick(file: File): void;
}

export function FilePicker({ pasted, onPastedChange, onPick }: FilePickerProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const isDragging = useFileDrop(onPick);
  return (
    <div className="space-y-6">
      <div
        className={clsx(
          'flex flex-col items-center rounded-lg border border-dashed px-4 py-12 text-center transition-colors',
          isDragging ? 'border-accent-ink bg-accent-soft' : 'border-line-strong bg-subtle',
        )}
      >
        <div className="mb-3 grid size-11 place-items-center rounded-xl border bg-surface text-muted">
          <Upload />
        </div>
        <h2 className="text-[0.9375rem] font-semibold">Drop a file here</h2>
        <p className="mt-1 mb-4 text-muted">
          Up to 200 MB and 1,000,000 rows; server files up to 5 MB
        </p>
        <Button variant="primary" onClick={() => input.current?.click()}>
          Choose a file
        </Button>
        <input
          ref={input}
          type="file"
          hidden
          aria-label="File to import"
          onChange={({ target }) => target.files?.[0] && onPick(target.files[0])}
        />
      </div>

      <div className="space-y-3">
        <Field
          label="Or paste cells or lines"
          hint="One redirect a row: the old address, then the new one."
        >
          <Textarea
            mono
            rows={5}
            wrap="off"
            className="[tab-size:18]"
            value={pasted}
            placeholder={'/old-page\t/new-page\n/summer-sale\t/offers\t302'}
            onChange={({ target }) => onPastedChange(target.value)}
          />
        </Field>
        <Button
          disabledReason={pasted.trim() === '' && 'Paste some rows first.'}
          onClick={() => onPick(new File([pasted], PASTED_NAME))}
        >
          Preview pasted rows
        </Button>
      </div>

      <dl className="grid gap-4 border-t pt-5 sm:grid-cols-3">
        {SOURCES.map(([name, examples]) => (
          <div key={name}>
            <dt className="font-medium">{name}</dt>
            <dd className="mt-0.5 text-muted">{examples}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** On the whole window: a file dropped beside the frame would otherwise replace the page. */
function useFileDrop(onDrop: (file: File) => void): boolean {
  const [isDragging, setIsDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (type: 'dragover' | 'dragleave' | 'drop'): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          setIsDragging(type === 'dragover');
          const [file] = event.dataTransfer.files;
          if (type === 'drop' && file) onDrop(file);
        },
        { signal: listening.signal },
      );
    (['dragover', 'dragleave', 'drop'] as const).forEach(listen);
    return () => listening.abort();
  }, [onDrop]);
  return isDragging;
}

'use client';

import type { ReactNode } from 'react';
import { useFieldControl } from './field';

interface FileInputProps {
  multiple?: boolean;
  onChange: (files: File[]) => void;
}

/** The browser's own, which also takes files that are dropped on it. */
export function FileInput({ multiple, onChange }: FileInputProps): ReactNode {
  return (
    <input
      {...useFieldControl()}
      type="file"
      multiple={multiple}
      onChange={({ target }) => onChange([...(target.files ?? [])])}
      className="w-full min-w-0 rounded-lg border border-dashed border-line-strong bg-subtle p-3 text-muted file:mr-3 file:h-8 file:rounded-md file:border file:border-line-strong file:bg-surface file:px-3 file:font-medium file:text-ink hover:file:bg-hover"
    />
  );
}

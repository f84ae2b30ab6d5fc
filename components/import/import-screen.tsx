'use client';

import { useState, type ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { FilePicker } from './file-picker';
import { ImportReview } from './import-review';
import type { FormatChoice } from './reading-settings';

export function ImportScreen({ formats }: { formats: FormatChoice[] }): ReactNode {
  const [file, setFile] = useState<File | null>(null);
  // Kept here, so that pasted cells can be mended after a look at the preview.
  const [pasted, setPasted] = useState('');
  return (
    <div className="max-w-6xl">
      <PageHeader
        title="Import redirects"
        description="You see what will change before anything does, and can undo it afterwards."
      />
      {file ? (
        <ImportReview
          file={file}
          formats={formats}
          onImported={() => setPasted('')}
          onLeave={() => setFile(null)}
        />
      ) : (
        <FilePicker pasted={pasted} onPastedChange={setPasted} onPick={setFile} />
      )}
    </div>
  );
}

import type { z } from 'zod';
import type { ReadRule, Reading } from '@/lib/formats/reading';
import { fieldMessages, ruleSchema, type RuleDraft } from '@/lib/rules/schema';
import type { Settings } from '@/lib/rules/settings';
import { createPace } from '@/lib/serving/pace';
import type { ImportNotes } from './import-notes';
import type { ImportOptions } from './import-options';

/** A row that is a valid rule taken alone. `input` tells which fields the file really gave. */
export interface Candidate {
  row: ReadRule;
  draft: RuleDraft;
}

export async function readCandidates(
  reading: Reading,
  settings: Settings,
  { defaultHost, defaultStatus }: ImportOptions,
  notes: ImportNotes,
  onRead: (count: number) => void,
): Promise<Candidate[]> {
  const schema = ruleSchema({
    ...settings,
    defaultStatus: defaultStatus ?? settings.defaultStatus,
  });
  const pace = createPace();
  const candidates: Candidate[] = [];
  for await (const items of reading.items()) {
    for (const item of items) {
      if (item.kind === 'warning') notes.warn(item);
      else if (item.kind === 'rejected') notes.reject(item, item.message);
      else {
        const needsHost = defaultHost !== undefined && !item.input.host;
        const result = schema.safeParse(
          needsHost ? { ...item.input, host: defaultHost } : item.input,
        );
        if (result.success) candidates.push({ row: item, draft: result.data });
        else notes.reject(item, describeProblems(result.error));
      }
      await pace();
    }
    onRead(candidates.length);
  }
  return candidates;
}

function describeProblems(error: z.ZodError): string {
  return Object.entries(fieldMessages(error))
    .map(([field, message]) =>
      field ? `${field.replace(/^./, (first) => first.toUpperCase())}: ${message}` : message,
    )
    .join(' ');
}

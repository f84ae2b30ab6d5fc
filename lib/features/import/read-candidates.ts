import type { z } from 'zod';
import { hasInvisible } from '@/lib/base/invisible';
import { memoizeText } from '@/lib/base/memoize';
import { createPace } from '@/lib/base/pace';
import { MemoryGuard } from '@/lib/changes/staging/memory-guard';
import { INVISIBLE_LEFT_OUT, type ReadRule, type Reading } from '@/lib/core/formats/common/reading';
import { EDITABLE_FIELDS, type RuleDraft } from '@/lib/core/model/rule-fields';
import { fieldMessages, ruleSchema } from '@/lib/core/model/rule-schema';
import type { Settings } from '@/lib/core/model/settings';
import { findSlips } from '@/lib/core/slips/find-slips';
import type { ImportNotes } from './import-notes';
import type { ImportOptions } from './import-options';

/** A row that is a valid rule taken alone. Up to a million are held, so it keeps only what it must. */
export interface Candidate extends Omit<ReadRule, 'kind' | 'input'> {
  draft: RuleDraft;
  /** The fields that the file really gave. Rows that give the same ones share the list. */
  given: readonly string[];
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
  const memory = new MemoryGuard();
  const fieldList = memoizeText(1000, (names) => names.split(','));
  const candidates: Candidate[] = [];
  const warn = onceEach(notes);
  for await (const items of reading.items()) {
    for (const item of items) {
      if (item.kind === 'warning') warn(item);
      else if (item.kind === 'rejected') notes.reject(item, item.message);
      else {
        const needsHost = defaultHost !== undefined && !item.input.host;
        const result = schema.safeParse(
          needsHost ? { ...item.input, host: defaultHost } : item.input,
        );
        if (result.success) {
          const { line, cells, isRankedByPlace, hits, lastHitAt, input } = item;
          if (hasInvisible(`${input.source} ${input.target}`)) {
            warn({ line, message: INVISIBLE_LEFT_OUT });
          }
          for (const { message } of findSlips(result.data)) warn({ line, message });
          const given = fieldList(
            EDITABLE_FIELDS.filter((name) => input[name] !== undefined).join(),
          );
          candidates.push({
            line,
            cells,
            isRankedByPlace,
            hits,
            lastHitAt,
            draft: result.data,
            given,
          });
        } else notes.reject(item, describeProblems(result.error));
      }
      memory.count();
      await pace();
    }
    onRead(candidates.length);
  }
  return candidates;
}

/** A table's reader names some slips itself, with their remedy, and a line may give several rules. */
function onceEach(notes: ImportNotes): ImportNotes['warn'] {
  let last = { line: 0, messages: new Set<string>(), hasRemedy: false };
  return (warning) => {
    if (warning.line !== last.line)
      last = { line: warning.line, messages: new Set(), hasRemedy: false };
    if (last.hasRemedy || last.messages.has(warning.message)) return;
    last.messages.add(warning.message);
    last.hasRemedy = warning.remedy !== undefined;
    notes.warn(warning);
  };
}

function describeProblems(error: z.ZodError): string {
  return Object.entries(fieldMessages(error))
    .map(([field, message]) =>
      field ? `${field.replace(/^./, (first) => first.toUpperCase())}: ${message}` : message,
    )
    .join(' ');
}

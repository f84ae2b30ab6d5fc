import type { z } from 'zod';
import { hasInvisible } from '@/lib/base/invisible';
import { memoizeText } from '@/lib/base/memoize';
import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { MemoryGuard } from '@/lib/changes/staging/memory-guard';
import { INVISIBLE_LEFT_OUT, type Reading } from '@/lib/core/formats/common/reading';
import { mayUseHost } from '@/lib/core/model/permissions';
import { EDITABLE_FIELDS } from '@/lib/core/model/rule-fields';
import { fieldMessages, ruleSchema, type RuleInput } from '@/lib/core/model/rule-schema';
import { findSlips } from '@/lib/core/slips/find-slips';
import type { Candidate } from './candidate';
import { findOrigins, linkToOrigin, withStoredFields } from './find-origins';
import type { ImportNotes } from './import-notes';
import type { ImportOptions } from './import-options';

export async function readCandidates(
  context: Context,
  reading: Reading,
  { defaultHost, defaultStatus }: ImportOptions,
  notes: ImportNotes,
  onRead: (count: number) => void,
): Promise<Candidate[]> {
  const { actor, live } = context;
  const { settings } = live.current;
  const schema = ruleSchema({
    ...settings,
    defaultStatus: defaultStatus ?? settings.defaultStatus,
  });
  const pace = createPace();
  const memory = new MemoryGuard();
  const fieldList = memoizeText(1000, (names) => names.split(','));
  const cleared = clearedCells(reading);
  const candidates: Candidate[] = [];
  const warn = onceEach(notes);
  for await (const items of reading.items()) {
    const origins = await findOrigins(context, items);
    for (const item of items) {
      if (item.kind === 'warning') warn(item);
      else if (item.kind === 'rejected') notes.reject(item, item.message);
      else {
        const origin = origins.get(item);
        const written = cleared ? { ...cleared, ...item.input } : item.input;
        const input = origin?.isProven ? withStoredFields(written, origin.stored) : written;
        const needsHost = defaultHost !== undefined && !input.host;
        const result = schema.safeParse(needsHost ? { ...input, host: defaultHost } : input);
        if (!result.success) notes.reject(item, describeProblems(result.error));
        else if (!mayUseHost(actor, result.data.host)) {
          notes.rejectHost(item, actor, { namesNone: !input.host && result.data.host === '*' });
        } else {
          const { line, cells, isRankedByPlace, hits, lastHitAt } = item;
          if (hasInvisible(`${input.source} ${input.target}`)) {
            warn({ line, message: INVISIBLE_LEFT_OUT });
          }
          for (const { message } of findSlips(result.data)) warn({ line, message });
          const given = fieldList(
            EDITABLE_FIELDS.filter((name) => written[name] !== undefined).join(),
          );
          candidates.push({
            line,
            cells,
            isRankedByPlace,
            hits,
            lastHitAt,
            draft: result.data,
            given,
            origin: origin && linkToOrigin(result.data, origin),
          });
        }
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

/** What an empty cell means in the columns that tell redirects apart, if the file has them. */
function clearedCells({ detected }: Reading): Partial<RuleInput> | undefined {
  const roles = detected.columns?.map(({ role }) => role) ?? [];
  const cleared: Partial<RuleInput> = {};
  if (roles.includes('host')) cleared.host = '';
  if (roles.includes('priority')) cleared.priority = 0;
  return Object.keys(cleared).length > 0 ? cleared : undefined;
}

function describeProblems(error: z.ZodError): string {
  return Object.entries(fieldMessages(error))
    .map(([field, message]) =>
      field ? `${field.replace(/^./, (first) => first.toUpperCase())}: ${message}` : message,
    )
    .join(' ');
}

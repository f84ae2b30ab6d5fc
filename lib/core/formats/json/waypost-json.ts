import { z } from 'zod';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import type { ReadItem, TextFormat } from '../common/reading';
import { ruleCells } from '../common/rule-cells';
import { listEntries } from './list-entries';

const reported = z.object({
  id: z.coerce.string().optional().catch(undefined),
  createdAt: z.string().optional().catch(undefined),
  hits: z.int().optional().catch(undefined),
  lastHitAt: z.iso.datetime({ offset: true }).optional().catch(undefined),
});

/** Our export, a page of `GET /redirects`, or a plain list of rules. */
export const waypostJson: TextFormat = {
  id: 'json',
  label: 'Waypost JSON',
  recognizes: (start) =>
    /^\s*[[{]/.test(start) &&
    (/"format"\s*:\s*"waypost"/.test(start) ||
      (/"source"\s*:/.test(start) && /"target"\s*:/.test(start))),
  entryMark: /"source"\s*:/g,
  *read(text): Generator<ReadItem> {
    for (const { line, value } of listEntries(text)) {
      // The rule schema has the last word on its shape.
      const input = value as RuleInput;
      const stored = reported.safeParse(value).data;
      yield {
        kind: 'rule',
        line,
        input,
        cells: [...textCells(input), stored?.id ?? '', stored?.createdAt ?? ''],
        ...stored,
      };
    }
  },
};

/** A rejected entry downloads as a row of our CSV. */
export function textCells(input: RuleInput): string[] {
  return ruleCells(input).map((cell) => String(cell ?? ''));
}

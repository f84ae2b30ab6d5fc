import type { Redirect } from '@/lib/core/model/rule-fields';
import { Unsupported, attempt } from '../common/unsupported';
import type { ExportSource, Omission } from '../common/writing';
import type { Run } from './ordered-rules';
import { staticRule } from './static-rule';
import { requireSupport, type Support } from './support';

/** Notes that a rule is written, but will answer some requests otherwise. */
export type Differ = (reason: string) => void;

export interface RuleWriter {
  /** The rule's text. Throws `Unsupported` where the format cannot express it. */
  translate(rule: Redirect, differ: Differ): string;
  hasComments: boolean;
  support: Support;
}

const MAX_COMMENT_LENGTH = 400;

/** Writes the rules of some runs, and lists each that is left out or answers otherwise. */
export async function* writeRules(
  runs: readonly Run[],
  source: ExportSource,
  { translate, hasComments, support }: RuleWriter,
): AsyncIterable<string | Omission> {
  for (const run of runs) {
    for await (const slice of run.slices()) {
      let text = '';
      for (const rule of slice) {
        const differences = new Set<string>();
        const written = attempt(() => {
          const settled = staticRule(rule, source);
          requireSupport(settled, support);
          return translate(settled, (reason) => differences.add(reason));
        });
        const isLeftOut = written instanceof Unsupported;
        if (isLeftOut || differences.size > 0) {
          const reason = isLeftOut ? written.message : [...differences].join(' ');
          yield { rule, reason, isPartial: !isLeftOut };
          const verdict = isLeftOut ? 'Left out' : 'Differs';
          if (hasComments)
            text += comment(`${verdict}: redirect ${rule.id}. ${reason} ${rule.source}`);
        }
        if (!isLeftOut) text += written;
      }
      yield text;
    }
  }
}

/** One line of printable ASCII. Apache would join the next line to one that ends in a backslash. */
function comment(text: string): string {
  const safe = text.slice(0, MAX_COMMENT_LENGTH).replace(/[^ -~]|[\\$]/g, '?');
  return `# ${safe}`.trimEnd() + '\n';
}

export function heading(lines: readonly string[]): string {
  const all = ['Redirects exported from Waypost. The first rule that matches wins.', ...lines];
  return all.map((line) => `# ${line}`.trimEnd() + '\n').join('');
}

import type { RuleFields } from '../rule/rule';
import { valueLookalikes } from '../rule/target';
import { capturesOffered } from './target-problems';

/** Text in a target that looks like a value, and that visitors get as it stands. */
export interface Lookalike {
  written: string;
  /** The capture of the source that it names, as a target must write it. */
  meant?: string;
  /** Why the rule cannot work with it. Missing where it may be meant as text. */
  problem?: string;
}

type Fields = Pick<RuleFields, 'match' | 'source' | 'caseSensitive' | 'target'>;

export function findLookalikes(fields: Fields): Lookalike[] {
  const found = valueLookalikes(fields.target ?? '');
  const offered = found.length > 0 ? capturesOffered(fields) : [];
  return found.flatMap(({ written, name, hasTransform }): Lookalike | Lookalike[] => {
    const meant = [`$${name}`, `{${name}}`].find((value) => offered.includes(value));
    // A price such as `$5` is written `${amount}`, and `$top` is a fair name of a parameter.
    if (written.startsWith('$') && !/^\d$/.test(name)) return meant ? { written, meant } : [];
    const unknown = `The target uses ${written}, which is not a value that Waypost fills in.`;
    if (meant !== undefined) {
      const problem = `${unknown} Write ${meant}.`;
      // Another system may be meant to get `{{name}}` with the value between its braces.
      return written.startsWith('{{') ? { written, meant } : { written, meant, problem };
    }
    return hasTransform || name.startsWith('query.')
      ? { written, problem: `${unknown} For the brace itself, write %7B.` }
      : { written };
  });
}

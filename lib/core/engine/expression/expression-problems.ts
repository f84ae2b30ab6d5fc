import { RE2JS } from 're2js';
import { parseDelimitedExpression } from './delimited-expression';
import { ESCAPED_PART, compile } from './expression';
import { isFarTooLarge } from './expression-size';

const ADVICE = 'To leave some addresses out, add a negated path condition instead.';
const TOO_LARGE = 'This expression is too large. Use smaller repeat counts, or split it up.';

const UNSUPPORTED: readonly [RegExp, string][] = [
  [/\(\?[=!]/, `Look-ahead, (?=…) or (?!…), is not supported. ${ADVICE}`],
  [/\(\?<[=!]/, `Look-behind, (?<=…) or (?<!…), is not supported. ${ADVICE}`],
  [/\\[1-9gk]|\(\?P=/, `A back-reference, such as \\1, is not supported. ${ADVICE}`],
  [/\(\?>/, 'An atomic group, (?>…), is not supported. Write (?:…) instead.'],
  [/[*+?]\+/, 'A possessive repeat, such as ++, is not supported. Remove the last plus.'],
];

/** Why an expression cannot be used, given as the editor wrote it and in RE2 syntax. */
export function findExpressionProblem(written: string, re2: string): string | null {
  const { body, flags } = parseDelimitedExpression(written);
  if (flags.includes('x')) return 'The x flag is not supported. Remove it and the spacing.';
  const structure = body.replace(ESCAPED_PART, (part) => (/^\\[1-9gk]$/.test(part) ? part : '_'));
  const unsupported = UNSUPPORTED.find(([sign]) => sign.test(structure));
  if (unsupported) return unsupported[1];
  return compile(re2) === null ? describeFailure(body) : null;
}

/** Compiles the editor's own text, so that the message quotes nothing that they did not write. */
function describeFailure(body: string): string {
  if (isFarTooLarge(body)) return TOO_LARGE;
  try {
    RE2JS.compile(body);
    return TOO_LARGE;
  } catch (error) {
    const cause = String(error).replace(/^.*?error parsing regexp: /, '');
    if (/too large|too deeply|repeat count/.test(cause)) return TOO_LARGE;
    return `This is not a valid regular expression: ${cause}.`;
  }
}

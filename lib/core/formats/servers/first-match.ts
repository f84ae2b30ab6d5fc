import type { RuleInput } from '@/lib/core/model/rule-schema';
import { literalStart } from '../common/expression-tokens';
import type { ReadItem } from '../common/reading';
import { Unsupported, attempt } from '../common/unsupported';

/** One line or directive of a server file. */
export interface Statement {
  line: number;
  text: string;
  /**
   * The text with the conditions and blocks that it depends on. Without them, a line that comes back
   * from the file of rejected rows would redirect more than it did.
   */
  excerpt?: string;
  /** The rules that answer as it does. Throws `Unsupported` where there are none. */
  translate(warn: (message: string) => void): RuleInput[];
}

const MAX_STATEMENT_LENGTH = 16_384;
const MAX_FOLDER_DEPTH = 8;

/** Turns statements, in the order in which their server tries them, into rules that keep it. */
export function* inFirstMatchOrder(statements: Iterable<Statement>): Iterable<ReadItem> {
  const priorities = new Priorities();
  for (const { line, text, excerpt = text, translate } of statements) {
    const warnings: string[] = [];
    const inputs =
      text.length > MAX_STATEMENT_LENGTH
        ? new Unsupported('This line is too long for a redirect. Is a line break missing?')
        : attempt(() => translate((message) => warnings.push(message)));
    if (inputs instanceof Unsupported) {
      yield { kind: 'rejected', line, message: inputs.message, cells: [excerpt] };
      continue;
    }
    for (const message of warnings) yield { kind: 'warning', line, message };
    for (const input of inputs) {
      const priority = priorities.next(input);
      yield {
        kind: 'rule',
        line,
        input: { ...input, priority },
        cells: [excerpt],
        isRankedByPlace: true,
      };
    }
  }
}

/** A statement that is only there to be listed. */
export function refusal(line: number, text: string, reason: string): Statement {
  return {
    line,
    text,
    translate() {
      throw new Unsupported(reason);
    },
  };
}

/**
 * Gives each rule the highest priority that is below 0, where rules made by hand are, and below
 * every earlier rule that might match the same request. So a list of single pages is all -1, and
 * adding a line moves only the later rules that it overlaps.
 */
class Priorities {
  private readonly atPath = new Map<string, number>();
  /** Of the rules that may match anything in a folder. */
  private readonly overFolder = new Map<string, number>();
  /** Of all the rules in a folder, however deep. */
  private readonly inFolder = new Map<string, number>();

  next(input: RuleInput): number {
    const start = comparable(fixedStart(input));
    const folders = foldersOf(start);
    const isOnePath = input.match === 'exact';
    const key = isOnePath ? start.replace(/\/+$/, '') : (folders.at(-1) ?? '');
    const earlier = folders.map((folder) => this.overFolder.get(folder) ?? 0);
    earlier.push((isOnePath ? this.atPath : this.inFolder).get(key) ?? 0);

    const priority = Math.min(...earlier) - 1;
    (isOnePath ? this.atPath : this.overFolder).set(key, priority);
    for (const folder of folders) {
      this.inFolder.set(folder, Math.min(priority, this.inFolder.get(folder) ?? 0));
    }
    return priority;
  }
}

/** What the paths of a rule start with. It ends in a slash where it is a whole folder. */
function fixedStart({ match, source }: RuleInput): string {
  if (match === 'regex') return literalStart(source);
  if (match === 'contains') return '';
  const path = source.replace(/\?.*/s, '');
  return match === 'pattern' && path.includes('{') ? path.replace(/\{.*/s, '') : `${path}/`;
}

/** Errs towards calling two paths the same, which only costs a step of priority. */
function comparable(path: string): string {
  const decoded = path.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
  return decoded.normalize().toLowerCase();
}

function foldersOf(start: string): string[] {
  const folders = [''];
  for (const segment of start.split('/').slice(1, -1).slice(0, MAX_FOLDER_DEPTH)) {
    folders.push(`${folders.at(-1)}/${segment}`);
  }
  return folders;
}

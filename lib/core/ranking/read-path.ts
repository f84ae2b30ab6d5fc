import type { Parameter } from '@/lib/base/query-string';
import { decode, splitAt } from '@/lib/base/url-text';
import { splitOrigin } from '@/lib/core/engine';
import { FILE_ENDING } from './file-types';
import { isPageName, isScriptPath, namingParameters } from './query-names';
import { readPhrase, type Phrase } from './words';

/** A path, taken apart into what says which page it means. */
export interface PathReading {
  /** Decoded, without its query. */
  text: string;
  /** The sections, then the name. */
  parts: readonly Phrase[];
  /** The last part that says something, without its id. */
  name: Phrase;
  /** The part before the name. */
  section: Phrase;
  /** The keys of its first part, its first two, and so on. They start with '' and end with `key`. */
  trail: readonly string[];
  /** The same for paths that differ only in case, accents, punctuation or a page's extension. */
  key: string;
  words: readonly string[];
  ids: readonly string[];
  /** A file's extension. Empty for a page. */
  fileType: string;
  /** Its query may name another page than its parts do. */
  hasUnreadQuery: boolean;
}

/** Bounds the work for junk. No real address needs more to be recognised. */
const MAX_LENGTH = 1000;
const MAX_PARTS = 16;
const MAX_PART_LENGTH = 160;

const PAGE_ENDING = /(?:\/(?:index|default))?\.(?:[sx]?html?|php\d?|aspx?|jsp|cfm|cgi|do|md)$/i;
/** Wikis and manuals nest with dots and colons too. A version number stays whole. */
const PART_END = /[/:]|(?<!\d)\.|\.(?!\d)/;
/** Four digits or more, but no year and no round number, as in 1000-piece-puzzle. */
const ID = /(?<!\d)(?!(?:19\d\d|20\d\d|\d\d00)(?!\d))\d{4,}/g;
const ID_AT_AN_END = new RegExp(`^${ID.source}[-_]|[-_]${ID.source}$`);
const LEADING_DATE = /^(?:19|20)\d\d-\d\d-\d\d-(?=.)/;
const NOTHING = readPhrase('');

/** Takes a path or a URL, encoded or not. */
export function readPath(address: string): PathReading {
  const [origin, rest] = splitOrigin(address.slice(0, MAX_LENGTH).trim());
  const [rawPath, query] = splitAt(origin === '' ? rest : splitAt(rest, '#')[0], '?');
  const text = decode(rawPath, '');
  const path = text.replace(/;jsessionid=.*/i, '').replace(/(?<!\/)\/+$/, '');
  const parameters = namingParameters(query);
  // `/index.php?page=contact` is named by its query, `/shoes?size=9` by its path.
  const isRead = (parameter: Parameter): boolean =>
    isScriptPath(path) ||
    isPageName(parameter) ||
    idsIn(parameter.value).length > 0 ||
    (PAGE_ENDING.test(path) && parameter.value.length > 2);
  // A parameter without a value, as in `/?contact`, is itself the name.
  const naming = parameters.filter(isRead).map(({ name, value }) => value || name);
  const bare = path.replace(PAGE_ENDING, '').replace(FILE_ENDING, '');
  const parts = [bare, ...naming]
    .flatMap((piece) => piece.split(PART_END))
    .map((part) => readPhrase(part.slice(0, MAX_PART_LENGTH)))
    .filter(({ key }) => key !== '')
    .slice(-MAX_PARTS);
  const trail = [''];
  for (const { key } of parts) trail.push(`${trail.at(-1)}/${key}`);
  const nameAt = findName(parts);
  return {
    text,
    parts,
    name: withoutId(parts[nameAt] ?? NOTHING),
    section: parts[nameAt - 1] ?? NOTHING,
    trail,
    // A path of signs alone must not pass for the home page.
    key: trail.at(-1) || bare,
    words: [...new Set(parts.flatMap(({ words }) => words))],
    ids: parts.flatMap((part) => idsIn(part.text)),
    fileType: FILE_ENDING.exec(path)?.[1]?.toLowerCase() ?? '',
    hasUnreadQuery: naming.length < parameters.length,
  };
}

export function sectionWordsOf({ words, name }: PathReading): string[] {
  return words.filter((word) => !name.words.includes(word));
}

/** How many of their last parts two paths share. */
export function countSharedEnd(one: PathReading, other: PathReading): number {
  const most = Math.min(one.parts.length, other.parts.length);
  let shared = 0;
  while (shared < most && one.parts.at(-1 - shared)?.key === other.parts.at(-1 - shared)?.key) {
    shared += 1;
  }
  return shared;
}

function idsIn(text: string): string[] {
  return text.match(ID) ?? [];
}

/** In `/blue-wool-scarf/48213` the words are the name. In `/product/48213` only the id can be. */
function findName(parts: readonly Phrase[]): number {
  const [before = NOTHING, last = NOTHING] = parts.slice(-2);
  const followsSlug = last.words.length <= 2 && before.words.length > 2;
  return parts.length - (followsSlug && idsIn(last.text).length > 0 ? 2 : 1);
}

function withoutId(part: Phrase): Phrase {
  const rest = readPhrase(part.text.replace(LEADING_DATE, '').replace(ID_AT_AN_END, ''));
  return rest.words.length > 1 ? rest : part;
}

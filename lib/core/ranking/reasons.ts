import type { PathReading } from './read-path';
import type { Contender } from './weigh-pages';
import { readPhrase, writtenWords } from './words';

const WORDS_NAMED = 3;
const TRIFLING = /^[a-z\d]{1,2}$/;
const SIMILAR_SPELLING = 0.5;
/** Below this share of the redirects in question, a precedent is not worth naming first. */
const TELLING = 0.3;

/** Why a page is suggested, in an editor's words. Null if there is nothing true to say. */
export function reasonFor(dead: PathReading, contender: Contender): string | null {
  return (
    identity(dead, contender) ??
    precedent(dead, contender, TELLING) ??
    resemblance(dead, contender) ??
    precedent(dead, contender, 0)
  );
}

function identity(dead: PathReading, { page, clues }: Contender): string | null {
  if (clues.sameAddress) {
    return page.text === dead.text ? 'The same path' : 'The same address, written differently';
  }
  if (clues.twinLeadsHere) return 'Another form of this address moved here';
  if (clues.typo) return 'Looks like a typo for this address';
  return clues.sameId ? `The same number, ${dead.ids.find((id) => page.ids.includes(id))}` : null;
}

function precedent(dead: PathReading, contender: Contender, least: number): string | null {
  const { page, rewrite } = contender;
  const { namesakesLeadHere = 0, siblingsLeadHere = 0, cousinsLeadHere = 0 } = contender.clues;
  if (rewrite && rewrite.keptParts > 0 && rewrite.share > least) {
    const [from, to] = [dead, page].map((path) => beginning(path, rewrite.keptParts));
    if (from !== to) return `Another address moved from ${from} to ${to}`;
  }
  if (namesakesLeadHere > least) return 'An old address of the same name moved here';
  if (siblingsLeadHere > least) return 'Other addresses from its section moved here';
  return cousinsLeadHere ** 2 > least ? `An address with “${dead.section.text}” moved here` : null;
}

function resemblance(dead: PathReading, { page, clues }: Contender): string | null {
  if (page.name.key === dead.name.key) return 'The same name';
  if (page.title?.key === dead.name.key) return 'The title matches the address';
  if (clues.above) return 'The nearest page above it';
  const shared = sharedWords(dead, `${page.name.text} ${page.title?.text ?? ''}`);
  if (shared.length > 0) return `Shares ${shared.map((word) => `“${word}”`).join(', ')}`;
  if ((clues.spelling ?? 0) >= SIMILAR_SPELLING) return 'A similar name';
  const isAlike = (clues.sharedNameWords ?? 0) > 0 && (clues.nameFound ?? 0) >= SIMILAR_SPELLING;
  return isAlike ? 'Similar words' : null;
}

/** The longest, which tend to say most, in the order of the text. */
function sharedWords(dead: PathReading, text: string): string[] {
  const shared = [...new Set(writtenWords(text).map((word) => word.toLowerCase()))].filter(
    (word) =>
      !TRIFLING.test(word) && readPhrase(word).words.every((form) => dead.words.includes(form)),
  );
  const longest = shared.toSorted((one, other) => other.length - one.length).slice(0, WORDS_NAMED);
  return shared.filter((word) => longest.includes(word));
}

function beginning({ parts }: PathReading, keptParts: number): string {
  const sections = parts.slice(0, -keptParts).map(({ text }) => text);
  return ['', ...sections, '…'].join('/');
}

import type { PathReading } from './read-path';
import type { Contender } from './weigh-pages';
import type { Clues } from './weights';

/** Only the editor can be sure. */
const ALMOST_SURE = 0.99;
const WORTH_A_LOOK = 0.7;
/** More than a word that is merely misspelt, or common on the site, would add to a clue. */
const A_TELLING_WORD = 0.3;
const MOSTLY = 0.5;

/**
 * The most confidence that a page may get. In a long name the shared words outscore one that
 * differs, though that one tells "a-week-in-oslo" from "a-week-in-lisbon". Such a page, or one
 * that is only above the dead path, stays short of being accepted unseen, unless redirects back it.
 */
export function ceilingOf(dead: PathReading, { page, clues }: Contender): number {
  // That /shop is there says little about a missing /shop?cat=5.
  if (dead.hasUnreadQuery && page.text === dead.text && !page.hasUnreadQuery) return WORTH_A_LOOK;
  if (clues.otherFileType) return WORTH_A_LOOK;
  if (clues.sameAddress || clues.twinLeadsHere || clues.typo || clues.sameId) return ALMOST_SURE;
  if (clues.otherNumber) return WORTH_A_LOOK;
  return mayBeAnotherPage(clues) && !isBacked(clues) ? WORTH_A_LOOK : ALMOST_SURE;
}

function mayBeAnotherPage({ lostNameWords = 0, newNameWords = 0, above }: Clues): boolean {
  return lostNameWords > A_TELLING_WORD && (newNameWords > A_TELLING_WORD || above === 1);
}

function isBacked(clues: Clues): boolean {
  const { namesakesLeadHere = 0, siblingsLeadHere = 0, usuallyAddedToName = 0 } = clues;
  return Math.max(namesakesLeadHere, siblingsLeadHere, usuallyAddedToName) >= MOSTLY;
}

import { memoizeText } from '@/lib/base/memoize';
import { mediumOf } from './file-types';
import type { IndexedPage, PageIndex } from './page-index';
import { countSharedEnd, sectionWordsOf, type PathReading } from './read-path';
import type { Clues } from './weights';
import { isNumber, isOneSlipApart, presence, spellingLikeness, type Phrase } from './words';

/** The rarity of some words, summed over those that the other side has and those that it lacks. */
interface Overlap {
  found: number;
  lost: number;
}

/** Measures how like one dead path each page is, by its path and title alone. */
export class Likeness {
  private readonly above: IndexedPage | undefined;
  private readonly namesakes: number;
  private readonly sectionWords: readonly string[];
  private readonly unknownWords: readonly string[];
  private readonly rarity = memoizeText(Infinity, (word) => this.pages.rarity(word));
  private readonly inDeadPath = memoizeText(Infinity, (word) =>
    presence(word, this.dead.words, this.dead.key),
  );

  constructor(
    private readonly dead: PathReading,
    private readonly pages: PageIndex,
  ) {
    this.above = pages.above(dead);
    this.namesakes = pages.named(dead.name).length;
    this.sectionWords = sectionWordsOf(dead);
    this.unknownWords = dead.parts
      .flatMap(({ words }) => words)
      .filter((word) => pages.countWith(word) === 0);
  }

  of(page: IndexedPage): Clues {
    const { dead } = this;
    const name = closestName(page, dead.name);
    const isNamesake = name.key === dead.name.key;
    const inPage = (word: string): number => presence(word, page.allWords, page.letters);
    // Two spellings of one name may fall into different words.
    const oldName = this.overlap(dead.name.words, isNamesake ? () => 1 : inPage);
    const newName = this.overlap(name.words, isNamesake ? () => 1 : this.inDeadPath);
    const oldSections = this.overlap(this.sectionWords, inPage);
    const newSections = this.overlap(page.sectionWords, this.inDeadPath);
    const sameId = dead.ids.some((id) => page.ids.includes(id) && this.pages.countWith(id) === 1);
    return {
      sharedWords: Math.log1p(oldName.found + oldSections.found),
      sharedNameWords: Math.log1p(oldName.found),
      lostNameWords: Math.log1p(oldName.lost),
      nameFound: shareFound(newName),
      newNameWords: Math.log1p(newName.lost),
      newSectionWords: newSections.lost,
      otherSection: Math.min(oldSections.lost, newSections.lost, 1),
      sectionFound: shareFound(this.overlap(dead.section.words, inPage)),
      sameStart: this.narrownessOfSharedSection(page),
      sameEnd: Number(countSharedEnd(dead, page) > 1),
      sameName: Number(page.name.text === dead.name.text),
      spelling: spellingLikeness(dead.name, name),
      longerName: Number(!isNamesake && dead.name.key !== '' && name.key.startsWith(dead.name.key)),
      namesakes: isNamesake ? Math.log(this.namesakes || 1) : 0,
      notTheNamesake: Number(!isNamesake && this.namesakes > 0),
      repeatsSection: Number(repeatsSection(page) && !repeatsSection(dead)),
      above: Number(page === this.above),
      sameAddress: Number(page.key === dead.key && page.fileType === dead.fileType),
      typo: Number(this.isTypoFor(page)),
      sameId: Number(sameId),
      otherNumber: Number(!sameId && hasOwnNumber(dead, page) && hasOwnNumber(page, dead)),
      otherFileType: Number(page.fileType !== dead.fileType),
      otherMedium: Number(mediumOf(page.fileType) !== mediumOf(dead.fileType)),
    };
  }

  /** The word itself must be long enough to misspell: model-x is no typo for model-y. */
  private isTypoFor({ key, words }: IndexedPage): boolean {
    return (
      isOneSlipApart(this.dead.key, key) &&
      this.unknownWords.some((unknown) => words.some((word) => isOneSlipApart(unknown, word)))
    );
  }

  private overlap(words: readonly string[], presenceOf: (word: string) => number): Overlap {
    const overlap = { found: 0, lost: 0 };
    for (const word of words) {
      const [rarity, present] = [this.rarity(word), presenceOf(word)];
      overlap.found += rarity * present;
      overlap.lost += rarity * (1 - present);
    }
    return overlap;
  }

  /** 0 if they share only the whole site, and near 1 for a section of few pages. */
  private narrownessOfSharedSection({ trail }: IndexedPage): number {
    const shared = this.dead.trail.findLast((key, depth) => trail[depth] === key);
    if (!shared) return 0;
    return 1 - Math.log1p(this.pages.countBelow(shared)) / Math.log1p(this.pages.size);
  }
}

function closestName({ name, title }: IndexedPage, wanted: Phrase): Phrase {
  return title && spellingLikeness(wanted, title) > spellingLikeness(wanted, name) ? title : name;
}

function shareFound({ found, lost }: Overlap): number {
  return found && found / (found + lost);
}

function repeatsSection({ name, section }: PathReading): boolean {
  return name.key === section.key;
}

/** A year, an id or a number in the name. Short ones in sections tend to be versions, and change. */
function hasOwnNumber({ words, name }: PathReading, other: PathReading): boolean {
  return words.some(
    (word) =>
      isNumber(word) &&
      !other.words.includes(word) &&
      (word.length > 3 || name.words.includes(word)),
  );
}

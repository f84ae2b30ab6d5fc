import { splitAt } from '@/lib/base/url-text';
import { readPath, sectionWordsOf, type PathReading } from './read-path';
import { TermIndex } from './term-index';
import { readPhrase, splitCompound, type Phrase } from './words';

export interface IndexedPage extends PathReading {
  /** As it was given. */
  path: string;
  /** Null unless it says something other than the name in the path. */
  title: Phrase | null;
  sectionWords: readonly string[];
  /** The words of its path and title. */
  allWords: readonly string[];
  /** The same run together, in which to find a word that was not split off. */
  letters: string;
}

const BY_WORDS = 24;
const BY_SPELLING = 12;
const BY_NAME = 30;
const MAX_TITLE_LENGTH = 160;
/** As in "Contact | Example Ltd". */
const SITE_NAME = / [|·•] .*/;

/** A site's live pages, held so that those like a dead URL are found without reading them all. */
export class PageIndex {
  size = 0;
  private readonly byKey = new Map<string, IndexedPage[]>();
  private readonly byName = new Map<string, IndexedPage[]>();
  private readonly byWord = new TermIndex<string, IndexedPage>();
  private readonly bySpelling = new TermIndex<number, IndexedPage>();
  private readonly sectionSizes = new Map<string, number>();

  add(path: string, writtenTitle: string): void {
    const reading = readPath(path);
    if (this.at(reading.key).some((page) => page.path === path)) return;
    const titled = readPhrase(writtenTitle.slice(0, MAX_TITLE_LENGTH).replace(SITE_NAME, ''));
    const title = titled.key === '' || titled.key === reading.name.key ? null : titled;
    const allWords = [...new Set([...reading.words, ...titled.words])];
    const letters = `${reading.key}/${titled.key}`;
    const page = {
      path,
      title,
      allWords,
      letters,
      sectionWords: sectionWordsOf(reading),
      ...reading,
    };

    this.size += 1;
    append(this.byKey, page.key, page);
    this.byWord.add(page, allWords);
    for (const name of title ? [page.name, title] : [page.name]) {
      append(this.byName, name.key, page);
      this.bySpelling.add(page, name.trigrams);
    }
    for (const key of page.trail.slice(1, -1)) this.sectionSizes.set(key, this.countBelow(key) + 1);
  }

  at(key: string): readonly IndexedPage[] {
    return this.byKey.get(key) ?? [];
  }

  /** The page at this very path, or else one that differs only in the way it is written. */
  find(path: string): IndexedPage | undefined {
    const { key, text, fileType } = readPath(splitAt(path, '?')[0]);
    const alike = this.at(key).filter((page) => page.fileType === fileType);
    return alike.find((page) => page.text === text) ?? alike[0];
  }

  named(name: Phrase): readonly IndexedPage[] {
    return (name.key !== '' && this.byName.get(name.key)) || [];
  }

  countBelow(key: string): number {
    return this.sectionSizes.get(key) ?? 0;
  }

  countWith(word: string): number {
    return this.byWord.count(word);
  }

  rarity(word: string): number {
    return this.byWord.rarity(word);
  }

  /** Reads a path that is no page's, splitting words that were run together into the site's own. */
  read(path: string): PathReading {
    const reading = readPath(path);
    const split = (words: readonly string[]): string[] => [
      ...new Set(words.flatMap((word) => splitCompound(word, (part) => this.countWith(part) > 0))),
    ];
    const name = { ...reading.name, words: split(reading.name.words) };
    return { ...reading, name, words: split(reading.words) };
  }

  /** The nearest page above a path. The home page is above everything, so it says nothing. */
  above({ trail }: PathReading): IndexedPage | undefined {
    return trail
      .slice(1, -1)
      .flatMap((key) => this.at(key))
      .at(-1);
  }

  /** The pages worth a closer look. One may come several times. */
  like(dead: PathReading): IndexedPage[] {
    if (dead.parts.length === 0) return this.at(dead.key).slice(0, BY_NAME);
    const above = this.above(dead);
    return [
      ...this.at(dead.key).slice(0, BY_NAME),
      ...this.named(dead.name).slice(0, BY_NAME),
      ...this.named(dead.section).slice(0, 5),
      ...this.byWord.search([...dead.words, ...dead.name.words], BY_WORDS),
      ...this.bySpelling.search(dead.name.trigrams, BY_SPELLING),
      ...(above ? [above] : []),
    ];
  }
}

function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

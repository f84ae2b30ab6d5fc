// A page's score is the sum of its clues, each times its weight. One point more makes it 2.7 times
// as likely. likeness.ts and precedents.ts measure the clues.

/** `npm run bench:suggest -- fit` prints these. Words count by how rare they are on the site. */
export const FITTED_WEIGHTS = {
  /** Words of the dead path that the page has. */
  sharedWords: 3.1,
  /** Those of them that are in the dead path's name. */
  sharedNameWords: 1.1,
  /** Words of that name that the page lacks. */
  lostNameWords: -1.1,
  /** The share of the page's name that the dead path has. */
  nameFound: 1.8,
  /** Words of the page's name that the dead path lacks. */
  newNameWords: -1.8,
  /** The same for the page's sections. */
  newSectionWords: -1,
  /** Each is in a section that the other is not. */
  otherSection: -1,
  /** The share of the dead path's own section that the page has. */
  sectionFound: 1.2,
  /** Both lie in one section. The smaller it is, the more that says. */
  sameStart: 1.6,
  /** The same name in a section of the same name. */
  sameEnd: 2.6,
  /** The same name, to the letter. */
  sameName: 1.7,
  /** Runs of three letters that the names share. */
  spelling: 1.1,
  /** The page's name goes on where the dead one stops. */
  longerName: 1.2,
  /** Other pages have the dead path's name too. */
  namesakes: -0.5,
  /** Another page has that name, and this one has not. */
  notTheNamesake: -0.7,
  /** As in /shoes/shoes, which is less often meant than /shoes. */
  repeatsSection: -1.3,
  /** The nearest page above the dead path. */
  above: 0.3,

  /** Redirects swap the dead path's beginning for this page's. */
  rewrite: 3.6,
  /** Old addresses of the same name lead here. */
  namesakesLeadHere: 4.9,
  /** Several from the same section lead here. */
  siblingsLeadHere: 3.7,
  /** Some from a section of the same name lead here. */
  cousinsLeadHere: 1.6,
  /** Redirects from anywhere lead here. */
  manyLeadHere: 0.4,
  /** No redirect from the same section leads into the page's. */
  strayed: -3.2,
  /** The page's new words are those that redirects add to such paths. */
  usuallyAdded: 4.9,
  /** The same for its name alone. */
  usuallyAddedToName: 2.7,
  /** The words that it lacks are those that redirects drop. */
  usuallyDropped: 3,
  /** The words that it lacks are those that redirects keep. */
  usuallyKept: -0.8,
  /** Redirects know the dead path's words, so the right page should have their backing. */
  wellTrodden: -4.3,

  /** The score of "none of these pages". */
  none: 3.2,
  /** Added to it: among many pages, some look alike by chance. */
  siteSize: 0.5,
};

/** Set by judgement. These are common among real 404s, and too rare in lists of redirects to fit. */
export const SET_WEIGHTS = {
  /** Only case, accents, punctuation or an ending such as .html differ. */
  sameAddress: 6,
  /** Such a twin of the dead path is redirected here. */
  twinLeadsHere: 5,
  /** One slip of the finger apart, in a word that no page has. */
  typo: 7,
  /** A long number that no other page has. */
  sameId: 6,
  /** Each has a number that the other lacks: another model, year or article. */
  otherNumber: -3,
  /** A PDF for a page, or a PNG for a JPEG. */
  otherFileType: -3,
  /** A picture is no stand-in for a page, nor a page for a script. */
  otherMedium: -12,
};

export const WEIGHTS = { ...FITTED_WEIGHTS, ...SET_WEIGHTS };

export type Clue = keyof typeof WEIGHTS;
export type Clues = Partial<Record<Clue, number>>;

export function score(clues: Clues): number {
  let sum = 0;
  for (const clue in clues) sum += WEIGHTS[clue as Clue] * (clues[clue as Clue] ?? 0);
  return sum;
}

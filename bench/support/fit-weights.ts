// Finds the weights under which the right answers of the tuning half are likeliest.
import { Lessons, type KnownMove } from '@/lib/core/ranking/lessons';
import { PageIndex } from '@/lib/core/ranking/page-index';
import { weighPages } from '@/lib/core/ranking/weigh-pages';
import {
  FITTED_WEIGHTS,
  SET_WEIGHTS,
  WEIGHTS,
  type Clue,
  type Clues,
} from '@/lib/core/ranking/weights';
import { fitChoices, type Choice } from './fit-choices';
import { lot, withPagesGone, type Trial } from './moved-sites';

const CLUES = Object.keys(FITTED_WEIGHTS) as Clue[];
const SET_CLUES = Object.keys(SET_WEIGHTS) as Clue[];
const FOLDS = 8;
const SMALL_SITE = { least: 15, most: 700 };
const unpaced = (): void => undefined;

export async function fitWeights(
  pages: readonly string[],
  tuning: readonly KnownMove[],
): Promise<Record<string, number>> {
  const choices: Choice[] = [];
  for (const trial of trainingTrials(pages, tuning)) choices.push(...(await choicesOf(trial)));
  const weights = fitChoices(choices, CLUES.length);
  return Object.fromEntries(CLUES.map((clue, at) => [clue, Number(weights[at]?.toFixed(1))]));
}

/** One site as many kinds: large and small, with no, few or many redirects, and with pages gone. */
function* trainingTrials(all: readonly string[], moves: readonly KnownMove[]): Generator<Trial> {
  const pages = withPagesGone(all);
  const sample = (from: number, to: number): KnownMove[] =>
    moves.filter((move) => lot(move.from, 'sample') >= from && lot(move.from, 'sample') < to);
  yield { pages: all, known: [], asked: moves };
  yield { pages, known: [], asked: sample(0, 128) };
  yield { pages, known: sample(0, 6), asked: sample(128, 256) };
  yield { pages, known: moves, asked: moves };
  for (const section of new Set(pages.map(sectionOf))) {
    const small = pages.filter((path) => sectionOf(path) === section);
    if (small.length < SMALL_SITE.least || small.length > SMALL_SITE.most) continue;
    const asked = moves.filter(({ to }) => sectionOf(to) === section);
    yield { pages: small, known: [], asked };
    yield { pages: small, known: asked, asked };
  }
}

/** As in /en-US/docs/Games, or /en-US/docs/Web/HTTP, since Web is most of the site. */
function sectionOf(path: string): string {
  return /^(?:\/[^/]+){2}(?:\/Web)?\/[^/]+/.exec(path)?.[0] ?? '';
}

/** A fold at a time, so that no dead path is among the redirects known while it is asked. */
async function choicesOf({ pages, known, asked }: Trial): Promise<Choice[]> {
  const index = new PageIndex();
  for (const path of pages) index.add(path, '');
  const lessons = new Lessons(index);
  const choices: Choice[] = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    const isInFold = ({ from }: KnownMove): boolean => lot(from, 'fold') % FOLDS === fold;
    await lessons.replace(
      known.filter((move) => !isInFold(move)),
      unpaced,
    );
    for (const { from, to } of asked.filter(isInFold)) {
      const { contenders, none } = weighPages(from, index, lessons);
      const right = contenders.findIndex(({ page }) => page.path === to);
      choices.push(toChoice([none, ...contenders.map(({ clues }) => clues)], right + 1));
    }
  }
  return choices;
}

function toChoice(options: readonly Clues[], right: number): Choice {
  const values = new Float32Array(options.length * CLUES.length);
  options.forEach((clues, at) =>
    values.set(
      CLUES.map((clue) => clues[clue] ?? 0),
      at * CLUES.length,
    ),
  );
  return { values, offsets: options.map(setScore), right };
}

function setScore(clues: Clues): number {
  return SET_CLUES.reduce((sum, clue) => sum + WEIGHTS[clue] * (clues[clue] ?? 0), 0);
}

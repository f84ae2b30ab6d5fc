// npm run bench:suggest [-- mdn | others | time | tuning | fit]
// Scores suggestions against the redirects that real sites' editors chose. While changing the
// ranking, use only `tuning` and `fit`, which leave the reported half and the other sites unseen.
import { fitWeights } from './support/fit-weights';
import {
  generatedSite,
  inHalves,
  lot,
  readMdn,
  withPagesGone,
  type Trial,
} from './support/moved-sites';
import { OTHER_SITES, readMoves } from './support/other-sites';
import { DATA, hasRealData } from './support/real-data';
import {
  baselinePercentRight,
  isConfident,
  percent,
  percentRight,
  runTrial,
  type Outcome,
} from './support/score-suggestions';
import { timeSuggestions } from './support/time-suggestions';
import { withInstance } from './support/with-instance';

const IS_REAL = hasRealData(
  'Using a generated site instead of MDN. Its scores say nothing about real sites.',
);

const BANDS = [
  [0.1, 0.29],
  [0.3, 0.49],
  [0.5, 0.69],
  [0.7, 0.89],
  [0.9, 0.99],
] as const;

function show(heading: string, rows: object): void {
  console.log(`\n${heading}`);
  console.table(rows);
}

function tabulate(runs: Record<string, Outcome[]>, row: (run: Outcome[]) => object): object {
  return Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, row(run)]));
}

function summary(outcomes: Outcome[]): object {
  return {
    'first right': percentRight(outcomes),
    'among three': percent(outcomes, ({ isAmongThree }) => isAmongThree),
    'right at 0.9+': percentRight(outcomes.filter(isConfident)),
    'covered at 0.9+': percent(outcomes, isConfident),
  };
}

function goneSummary(outcomes: Outcome[]): object {
  const gone = outcomes.filter(({ isGone }) => isGone);
  return {
    'right at 0.9+': percentRight(outcomes.filter(isConfident)),
    'gone: offered 0.9+': percent(gone, isConfident),
    'gone: offered 0.5+': percent(gone, ({ confidence }) => confidence >= 0.5),
    'gone: offered nothing': percent(gone, ({ confidence }) => confidence === 0),
  };
}

function calibration(outcomes: Outcome[]): object {
  return Object.fromEntries(
    BANDS.map(([least, most]) => {
      const band = outcomes.filter(({ confidence }) => confidence >= least && confidence <= most);
      return [`${least} to ${most}`, `${percentRight(band) ?? '-'} of ${band.length}`];
    }),
  );
}

async function scoreMdn(trial: Trial): Promise<void> {
  const whole = {
    'paths alone': await runTrial({ ...trial, known: [] }),
    'with redirects': await runTrial(trial),
  };
  const pages = withPagesGone(trial.pages);
  const thinned = {
    'paths alone, pages gone': await runTrial({ ...trial, pages, known: [] }),
    'with redirects, pages gone': await runTrial({ ...trial, pages }),
  };
  const site = IS_REAL ? 'MDN' : 'Generated site';
  show(`${site}: ${trial.asked.length} dead URLs, ${trial.known.length} redirects, in %`, {
    'word TF-IDF': { 'first right': baselinePercentRight(trial) },
    ...tabulate(whole, summary),
  });
  console.log('Goals: first right 75 alone and 85 with redirects; 95 right at 0.9+, covering 33.3');
  show('With a fifth of the pages removed, in %', tabulate(thinned, goneSummary));
  show(
    'First suggestions that are right, in %, by confidence',
    tabulate({ ...whole, ...thinned }, calibration),
  );
}

/** These lists name no pages, so their targets stand in. */
async function scoreOtherSites(): Promise<void> {
  if (!IS_REAL) return console.log(`\nSkipping the other sites, which need ${DATA}.`);
  const rows: Record<string, object> = {};
  for (const name of OTHER_SITES) {
    const moves = await readMoves(name);
    const trial = inHalves([...new Set(moves.map(({ to }) => to))], moves);
    const alone = await runTrial({ ...trial, known: [] });
    const taught = await runTrial(trial);
    rows[name.replace(/.*\//, '')] = {
      URLs: trial.asked.length,
      pages: trial.pages.length,
      'TF-IDF': baselinePercentRight(trial),
      alone: percentRight(alone),
      'no offer': percent(alone, ({ confidence }) => confidence === 0),
      'alone at 0.9+': confidentOnes(alone),
      'with redirects': percentRight(taught),
      'with them at 0.9+': confidentOnes(taught),
    };
  }
  show('Other sites, with the same weights: first right, in %', rows);
}

function confidentOnes(outcomes: Outcome[]): string {
  const confident = outcomes.filter(isConfident);
  return `${confident.filter(({ isRight }) => isRight).length} of ${confident.length}`;
}

function withinTuningHalf({ pages, known: tuning }: Trial): Trial {
  const isAsked = ({ from }: { from: string }): boolean => lot(from, 'fold') % 4 === 0;
  return { pages, known: tuning.filter((move) => !isAsked(move)), asked: tuning.filter(isAsked) };
}

const PARTS: Record<string, (mdn: Trial) => Promise<void>> = {
  mdn: scoreMdn,
  others: scoreOtherSites,
  time: async (mdn) => show('Time', await withInstance((context) => timeSuggestions(context, mdn))),
  tuning: (mdn) => scoreMdn(withinTuningHalf(mdn)),
  fit: async ({ pages, known }) => show('Weights', await fitWeights(pages, known)),
};

const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : ['mdn', 'others', 'time']) {
  const part = PARTS[name];
  if (!part) throw new Error(`Choose among: ${Object.keys(PARTS).join(', ')}`);
  await part(IS_REAL ? readMdn() : generatedSite());
}

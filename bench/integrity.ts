// npm run bench -- integrity [RULES]
// The full check at a tenth of the rules and at all; one save at a hundredth and at all.
import type { Context } from '@/lib/changes/context/instance';
import type { RuleInput } from '@/lib/core/model/rule-schema';
import { checkAll } from '@/lib/features/health/check-all';
import { createSite } from '@/lib/features/pages/save-site';
import { syncContent } from '@/lib/features/pages/sync-content';
import { createRedirect } from '@/lib/features/redirects/create-redirect';
import { addRealisticRules } from './support/realistic-rules';
import { compared, printTable, type Row } from './support/report';
import { inRounds, timeMs } from './support/rounds';
import { withInstance } from './support/with-instance';

const RULES = Number(process.argv[2] ?? 100_000);
const PAGES = 10_000;
const pagePath = (at: number): string => `/pages/${at % 100}/${at}`;

async function medianMs(runs: number, work: (run: number) => Promise<unknown>): Promise<number> {
  return (await inRounds(runs, { ms: (run) => timeMs(() => work(run)) })).ms;
}

/** Each new rule answers the target of the one before, so every save has a neighbour to judge. */
function measureSave(context: Context, match: RuleInput['match']): Promise<number> {
  const path = (run: number): string => `/saved/${match}/${run}/page`;
  return medianMs(41, (run) =>
    createRedirect(context, { match, source: path(run), target: path(run + 1) }),
  );
}

/** For any host and to a full URL, at a live page: all that judging can have to look at. */
function measureSaveOnPage(context: Context): Promise<number> {
  return medianMs(41, (run) =>
    createRedirect(context, {
      source: pagePath(run),
      target: `https://example.net${pagePath(run + 1)}`,
    }),
  );
}

/** A site on the rules' main host, which has lost a tenth of its pages. */
async function addSite(context: Context): Promise<void> {
  const { id } = await createSite(context, { name: 'Example', host: 'example.com' });
  const pages = Array.from({ length: PAGES }, (_, at) => ({ id: String(at), path: pagePath(at) }));
  await syncContent(context, id, pages);
  await syncContent(context, id, pages.slice(0, PAGES * 0.9));
}

function measure(rules: number): Promise<Record<'check' | 'exact' | 'onPage' | 'prefix', number>> {
  return withInstance(async (context) => {
    await addSite(context);
    await addRealisticRules(context, rules);
    return {
      check: await medianMs(3, () => checkAll(context)),
      exact: await measureSave(context, 'exact'),
      onPage: await measureSaveOnPage(context),
      prefix: await measureSave(context, 'prefix'),
    };
  });
}

function compare(fewer: number, all: number, atMost: number): Row {
  return compared({ 'fewer (ms)': fewer, 'all (ms)': all }, all / fewer, { atMost });
}

const tenth = await measure(RULES / 10);
const hundredth = await measure(RULES / 100);
const all = await measure(RULES);

printTable('Integrity', {
  [`full check, ${RULES / 10} and ${RULES} rules`]: compare(tenth.check, all.check, 15),
  [`save an exact rule, ${RULES / 100} and ${RULES}`]: compare(hundredth.exact, all.exact, 3),
  [`save one at a page, ${RULES / 100} and ${RULES}`]: compare(hundredth.onPage, all.onPage, 3),
  [`save a prefix rule, ${RULES / 100} and ${RULES}`]: compare(hundredth.prefix, all.prefix, 3),
});

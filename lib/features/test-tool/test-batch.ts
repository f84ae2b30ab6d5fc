import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { parseAddress, servesHost, splitOrigin, trace } from '@/lib/core/engine';
import { untestedRow } from '@/lib/core/formats/test-lists/test-in-slices';
import { isReservedPath } from '@/lib/core/model/page-paths';
import { requirePermission } from '@/lib/core/model/permissions';
import { tidyTarget } from '@/lib/core/model/tidy';
import { servingContext } from '@/lib/core/runtime/serve';
import type { BatchItem, BatchRequest, BatchResult, BatchRow, TestOutcome } from './schema';
import { createAddressReader, isBarePath, mayTest } from './test-address';
import { whyItFails } from './test-expectation';
import { outcomeOf, readVisitor } from './test-url';

/** Tests many addresses against what is expected of them. One that cannot be read fails alone. */
export async function testBatch(
  context: Context,
  { items, ...visitor }: BatchRequest,
  ownUrl: string,
): Promise<BatchResult> {
  requirePermission(context.actor, 'read');
  const readAddress = createAddressReader(context, ownUrl, visitor.host);
  const { request, now } = readVisitor(visitor);
  const pace = createPace();

  function follow(url: string): TestOutcome {
    const visit = { ...request, url };
    return outcomeOf(context, url, trace(servingContext(context, visit, now), visit, now));
  }

  /** On the first host where a rule answers. Without one, on the first that may have the page. */
  async function followFirst(urls: string[]): Promise<TestOutcome> {
    const unanswered: TestOutcome[] = [];
    for (const url of urls) {
      const outcome = follow(url);
      if (outcome.hops.length > 0) return outcome;
      unanswered.push(outcome);
      await pace();
    }
    return unanswered.find(({ isDeadEnd }) => !isDeadEnd) ?? (unanswered[0] as TestOutcome);
  }

  async function test(given: BatchItem): Promise<BatchRow> {
    const item = { ...given, target: withPageUrl(context, given.target) };
    const urls = await readAddress(item.url);
    const row = judgedRow(item, await followFirst(urls));
    if (visitor.host !== undefined || !isBarePath(item.url)) return row;

    // A bare path most likely belongs to the host where it is to end up.
    const origin = originOf(item.target) || (item.target ? originOf(row.location) : '');
    const url = origin + splitOrigin(row.url)[1];
    if (origin === '' || url === row.url || !mayTest(context, url)) return row;
    const there = follow(url);
    if (there.hops.length === 0) return row;
    const rowThere = judgedRow(item, there);
    const host = parseAddress(url)?.origin.host ?? '';
    if (isServed(context, host)) return rowThere;
    const isWorthAssuming = !row.passed && rowThere.passed && originOf(item.target) !== '';
    if (!isWorthAssuming || isElsewhere(context, host)) return row;
    return { ...rowThere, note: `This assumes that Waypost answers for ${host}.` };
  }

  const rows: BatchRow[] = [];
  for (const item of items) {
    try {
      rows.push(await test(item));
    } catch (error) {
      if (!isWaypostError(error)) throw error;
      rows.push(untestedRow(item.url, error.message));
    }
    await pace();
  }
  const passed = rows.filter((row) => row.passed).length;
  return { items: rows, passed, failed: rows.length - passed };
}

function judgedRow(item: BatchItem, outcome: TestOutcome): BatchRow {
  const { hops, end, isDeadEnd, ...answer } = outcome;
  const problem = whyItFails(item, outcome);
  const note = problem === null ? limitOfPass(outcome) : null;
  return { ...answer, hopCount: hops.length, passed: problem === null, problem, note };
}

function limitOfPass({ url, status }: TestOutcome): string | null {
  if (status === null) return 'It is not redirected. The page itself was not requested.';
  return isReservedPath(parseAddress(url)?.path ?? '')
    ? "Waypost's own server never redirects this path: it works only through a gateway or an export."
    : null;
}

/** An exported list names pages as `page:12`. */
function withPageUrl({ live }: Context, target: string | undefined): string | undefined {
  return target && (live.current.content.urlOf(target) ?? target);
}

/** Empty unless the text is a full URL. */
function originOf(text: string | null | undefined): string {
  const target = tidyTarget(text?.trim() ?? '');
  return target.problem === undefined ? splitOrigin(target.value)[0] : '';
}

function isServed({ live, ownHosts }: Context, host: string): boolean {
  const { rules, content, settings } = live.current;
  const known = [...content.sites.map((site) => site.host), ...settings.servedHosts, ...ownHosts];
  return rules.namesHost(host) || known.some((each) => servesHost(each, host, settings));
}

function isElsewhere({ live: { settings } }: Context, host: string): boolean {
  return settings.externalHosts.some((each) => servesHost(each, host, settings));
}

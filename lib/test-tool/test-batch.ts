import { requirePermission } from '@/lib/access/permissions';
import { trace } from '@/lib/engine/resolve';
import { isWaypostError } from '@/lib/errors';
import type { Context } from '@/lib/instance/instance';
import { createPace } from '@/lib/serving/pace';
import { servingContext } from '@/lib/serving/serve';
import { createAddressReader } from './test-address';
import { whyItFails } from './test-expectation';
import type { BatchItem, BatchRequest, BatchResult, BatchRow, TestOutcome } from './test-schema';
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

  async function follow(text: string): Promise<TestOutcome> {
    let first: TestOutcome | undefined;
    for (const url of await readAddress(text)) {
      const outcome = outcomeOf(
        context,
        url,
        trace(servingContext(context, { ...request, url }, now), { ...request, url }, now),
      );
      if (outcome.hops.length > 0) return outcome;
      first ??= outcome;
      await pace();
    }
    return first as TestOutcome;
  }

  const rows: BatchRow[] = [];
  for (const item of items) {
    try {
      rows.push(judgedRow(item, await follow(item.url)));
    } catch (error) {
      if (!isWaypostError(error)) throw error;
      rows.push(refusedRow(item, error.message));
    }
    await pace();
  }
  const passed = rows.filter((row) => row.passed).length;
  return { items: rows, passed, failed: rows.length - passed };
}

function judgedRow(item: BatchItem, outcome: TestOutcome): BatchRow {
  const { hops, end, ...answer } = outcome;
  const problem = whyItFails(item, outcome);
  return { ...answer, hopCount: hops.length, passed: problem === null, problem };
}

function refusedRow({ url }: BatchItem, problem: string): BatchRow {
  const noAnswer = { status: null, location: null, ruleId: null, finalUrl: null };
  return { url, ...noAnswer, hopCount: 0, passed: false, problem };
}

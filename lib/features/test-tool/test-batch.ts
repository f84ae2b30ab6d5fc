import { isWaypostError } from '@/lib/base/errors';
import { createPace } from '@/lib/base/pace';
import type { Context } from '@/lib/changes/context/instance';
import { trace } from '@/lib/core/engine';
import { requirePermission } from '@/lib/core/model/permissions';
import { servingContext } from '@/lib/core/runtime/serve';
import type { BatchItem, BatchRequest, BatchResult, BatchRow, TestOutcome } from './schema';
import { createAddressReader } from './test-address';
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
